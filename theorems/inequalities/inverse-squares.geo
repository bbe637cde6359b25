# Their sum lies between those of the circumradius and the diameter of the incircle.
theorem "The inverse squares of the sides"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove 1/R^2 <= 1/a^2 + 1/b^2 + 1/c^2 <= 1/(4*r^2)

prove 1/a^2 + 1/b^2 + 1/c^2 <= 1/(5*r^2)
expect disproved
