# Euclid I.5.
theorem "The bridge of asses"
free A, B, C
assume |AB| = |AC|
prove ∠ABC = ∠ACB

prove ∠ABC = ∠BAC
expect disproved
