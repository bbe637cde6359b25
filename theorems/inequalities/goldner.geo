# The fourth powers of the sides bound the square of the area.
theorem "Goldner's inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
K = abs(area(A, B, C))
prove a^4 + b^4 + c^4 >= 16*K^2

prove a^4 + b^4 + c^4 >= 17*K^2
expect disproved
