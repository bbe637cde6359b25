# The length of the Euler line from the circumcentre to the orthocentre.
theorem "From the circumcentre to the orthocentre"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
R = radius(circumcircle(A, B, C))
find dist(circumcenter(A, B, C), orthocenter(A, B, C))^2 in R, a, b, c
expect 9*R^2 - a^2 - b^2 - c^2
