# If the ratios multiply to 1, the cevians meet in a point, unless they are all parallel.
theorem "Ceva's converse"
scalar s, t
free A, B, C
D = divide(B, C, s/(1 + s))
E = divide(C, A, t/(1 + t))
F = divide(A, B, 1/(1 + s*t))
prove concurrent(AD, BE, CF)

prove all_parallel(AD, BE, CF)
expect disproved
