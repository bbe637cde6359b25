# Two triangles of space in perspective from a point have sides that meet on a line.
theorem "Desargues in space"
space projective 3
free O, A, B, C
semifree A' on OA
semifree B' on OB
semifree C' on OC
P = A'B' ∩ plane(A, B, C)
Q = A'C' ∩ plane(A, B, C)
R = B'C' ∩ plane(A, B, C)
prove collinear(A, B, P)
prove collinear(P, Q, R)

prove collinear(P, Q, A)
expect disproved
