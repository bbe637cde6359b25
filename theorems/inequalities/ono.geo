# It was first stated for all triangles, and holds for acute ones.
theorem "Ono's inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
K = abs(area(A, B, C))
assume acute(A, B, C)
prove 27*(b^2 + c^2 - a^2)^2*(c^2 + a^2 - b^2)^2*(a^2 + b^2 - c^2)^2 <= (4*K)^6

prove 28*(b^2 + c^2 - a^2)^2*(c^2 + a^2 - b^2)^2*(a^2 + b^2 - c^2)^2 <= (4*K)^6
expect disproved
