# The edges of two tetrahedra in perspective from a point meet in points of one plane.
theorem "Perspective tetrahedra"
space projective 3
free O, A, B, C, D
semifree A' on OA
semifree B' on OB
semifree C' on OC
semifree D' on OD
P = A'B' ∩ plane(A, B, C)
Q = B'C' ∩ plane(B, C, D)
R = C'D' ∩ plane(C, D, A)
S = D'A' ∩ plane(D, A, B)
prove coplanar(P, Q, R, S)

prove coplanar(P, Q, R, O)
expect disproved
