# Euclid I.21.
theorem "A side looks larger from inside the triangle"
free A, B, C, P
assume inside(P, A, B, C)
prove ∠BPC > ∠BAC

prove ∠BPC > 2*∠BAC
expect disproved
