# Inversion takes a line to a circle through the centre of inversion.
theorem "The inverse of a line"
free O, R, A, B
semifree C on AB
c = circle(O, R)
A' = invert(A, c)
B' = invert(B, c)
C' = invert(C, c)
prove concyclic(O, A', B', C')

prove collinear(A', B', C')
expect disproved
