# The ratio in which a point divides its cevian is the sum of the ratios on the adjacent sides.
theorem "Van Aubel's theorem on cevians"
free A, B, C, P
D = AP ∩ BC
E = BP ∩ CA
F = CP ∩ AB
prove ratio(A, P, P, D) = ratio(A, F, F, B) + ratio(A, E, E, C)

prove ratio(A, P, P, D) = ratio(A, F, F, B) * ratio(A, E, E, C)
expect disproved
