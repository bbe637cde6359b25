# Euclid I.29.
theorem "Alternate angles at parallels"
free A, B, C, D
assume parallel(AB, CD) and opposite_sides(A, D, BC)
prove ∠ABC = ∠BCD

prove ∠ABC + ∠BCD = 180
expect disproved
