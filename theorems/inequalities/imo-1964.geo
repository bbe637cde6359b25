# Schur's inequality for the sides of a triangle.
theorem "IMO 1964, problem 2"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
prove a^2*(b + c - a) + b^2*(c + a - b) + c^2*(a + b - c) <= 3*a*b*c

prove a^2*(b + c - a) + b^2*(c + a - b) + c^2*(a + b - c) <= 2*a*b*c
expect disproved
