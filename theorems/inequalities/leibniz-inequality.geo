# The squares of the sides add up to at most nine squares of the circumradius.
theorem "Leibniz's inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
R = radius(circumcircle(A, B, C))
prove a^2 + b^2 + c^2 <= 9*R^2

prove a^2 + b^2 + c^2 <= 8*R^2
expect disproved
