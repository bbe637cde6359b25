# The circumcentre and the incentre are at the distance d with d^2 = R^2 - 2*R*r.
theorem "Euler's distance formula"
free A, B, C
O = circumcenter(A, B, C)
I = incenter(A, B, C)
R2 = dist2(O, A)
r2 = dist2(I, foot(I, BC))
prove (R2 - dist2(O, I))^2 = 4*R2*r2

prove (R2 - dist2(O, I))^2 = 2*R2*r2
expect disproved
