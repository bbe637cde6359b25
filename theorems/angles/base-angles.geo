# Euclid I.5.
theorem "The base angles of an isosceles triangle"
free A, B, C
assume |AB| = |AC|
prove ∠ABC = ∠ACB

prove ∠ABC = ∠BAC
expect disproved
