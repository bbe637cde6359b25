# It is cyclic in the sides, and not symmetric.
theorem "IMO 1983, problem 6"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
prove a^2*b*(a - b) + b^2*c*(b - c) + c^2*a*(c - a) >= 0

prove a*b^2*(a - b) + b*c^2*(b - c) + c*a^2*(c - a) >= 0
expect disproved
