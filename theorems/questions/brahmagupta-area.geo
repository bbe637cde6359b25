# The area of a convex cyclic quadrilateral from its sides.
theorem "Brahmagupta's formula"
free A, B, C
semifree D on circumcircle(A, B, C)
assume convex(A, B, C, D)
a = |AB|
b = |BC|
c = |CD|
d = |DA|
find area(A, B, C, D)^2 in a, b, c, d
expect (b + c + d - a)*(a + c + d - b)*(a + b + d - c)*(a + b + c - d)/16
