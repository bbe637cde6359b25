# The distance from the circumcentre to the incentre rests on the two radii alone.
theorem "Finding Euler's formula"
free A, B, C
O = circumcenter(A, B, C)
I = incenter(A, B, C)
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
find |OI|^2 in R, r
expect R*(R - 2*r)
