# Euclid I.32.
theorem "The angles of a triangle make two right angles"
free A, B, C
prove ∠BAC + ∠ABC + ∠ACB = 180

prove ∠BAC + ∠ABC = ∠ACB
expect disproved
