# If three skew lines meet three others, then any further transversal of the first three
# meets any further transversal of the others.
theorem "The sixteen-point theorem"
space projective 3
free A1, A2, B1, B2
semifree A3 on A1A2
semifree A4 on A1A2
semifree B3 on B1B2
semifree C1 on A1B1
semifree D1 on A1B1
C2 = A2B2 ∩ plane(C1, A3, B3)
D2 = A2B2 ∩ plane(D1, A3, B3)
B4 = B1B2 ∩ plane(A4, C1, C2)
prove coplanar(A4, B4, D1, D2)

prove coplanar(A4, B3, D1, D2)
expect disproved
