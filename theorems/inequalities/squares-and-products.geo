# The upper bound is approached by a needle.
theorem "Squares and products of the sides"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
prove a*b + b*c + c*a <= a^2 + b^2 + c^2
prove a^2 + b^2 + c^2 < 2*(a*b + b*c + c*a)

prove a^2 + b^2 + c^2 < 1.99*(a*b + b*c + c*a)
expect disproved
