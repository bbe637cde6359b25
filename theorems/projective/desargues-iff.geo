# The sides of two triangles meet on a line exactly when one triangle is flat
# or the two are in perspective from a point.
theorem "Desargues, as Fuchs and Théry state it"
free A, B, C, A', B', C'
P = AB ∩ A'B'
Q = AC ∩ A'C'
R = BC ∩ B'C'
prove collinear(P, Q, R) iff collinear(A, B, C) or collinear(A', B', C') or concurrent(AA', BB', CC')

prove collinear(P, Q, R) iff collinear(A, B, C) or collinear(A', B', C') or concurrent(AB', BA', CC')
expect disproved
