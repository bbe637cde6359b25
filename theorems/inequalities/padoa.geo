# The product of the sides is at least that of their excesses.
theorem "Padoa's inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
prove a*b*c >= (a + b - c)*(b + c - a)*(c + a - b)

prove a*b*c > (a + b - c)*(b + c - a)*(c + a - b)
expect disproved
