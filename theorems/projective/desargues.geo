# Two triangles in perspective from a point are in perspective from a line.
theorem "Desargues"
free O, A, B, C
semifree A' on OA
semifree B' on OB
semifree C' on OC
P = AB ∩ A'B'
Q = AC ∩ A'C'
R = BC ∩ B'C'
prove collinear(P, Q, R)

prove collinear(P, Q, O)
expect disproved
