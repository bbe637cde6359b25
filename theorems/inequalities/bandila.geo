# It sharpens Euler's by the ratio of two sides.
theorem "Băndilă's inequality"
free A, B, C
b = |CA|
c = |AB|
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove R/r >= b/c + c/b

prove R/r >= b^2/c^2 + c^2/b^2
expect disproved
