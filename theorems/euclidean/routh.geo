# Cevians that divide the sides in the ratio t : 1 - t enclose a fixed share of the area.
theorem "Routh"
scalar t
free A, B, C
D = divide(B, C, t)
E = divide(C, A, t)
F = divide(A, B, t)
P = AD ∩ BE
Q = BE ∩ CF
R = CF ∩ AD
prove area(P, Q, R) = area(A, B, C) * (2*t - 1)^2 / (t^2 - t + 1)

prove area(P, Q, R) = area(A, B, C) / 7
expect disproved
