# Euclid IV.10.
theorem "The golden triangle"
free A, B, C
assume |AB| = |AC| and ∠ABC = 2*∠BAC
prove ∠BAC = 36
prove |AB|/|BC| = (1 + sqrt(5))/2

prove |AB|/|BC| = 8/5
expect disproved
