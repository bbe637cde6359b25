# The circumradius is at least twice the inradius.
theorem "Euler's inequality"
free A, B, C
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove R >= 2*r

prove R > 2*r
expect disproved
