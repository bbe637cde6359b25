# A lower bound on the squares of the sides of an acute triangle.
theorem "Walker's inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
assume acute(A, B, C)
prove a^2 + b^2 + c^2 >= 4*(R + r)^2

prove a^2 + b^2 + c^2 > 4*(R + r)^2
expect disproved
