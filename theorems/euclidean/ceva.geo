# Three cevians through one point divide the sides in ratios whose product is 1.
theorem "Ceva"
free A, B, C, P
D = AP ∩ BC
E = BP ∩ CA
F = CP ∩ AB
prove ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = 1

prove ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = -1
expect disproved
