# The roots of the excesses add up to no more than the roots of the sides.
theorem "APMO 1996, problem 5"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
prove sqrt(a + b - c) + sqrt(b + c - a) + sqrt(c + a - b) <= sqrt(a) + sqrt(b) + sqrt(c)

prove sqrt(a + b - c) + sqrt(b + c - a) + sqrt(c + a - b) >= sqrt(a) + sqrt(b)
expect disproved
