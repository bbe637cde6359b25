# Three times the differences of the sides are enough.
theorem "The reverse Hadwiger-Finsler inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
K = abs(area(A, B, C))
prove a^2 + b^2 + c^2 <= 4*sqrt(3)*K + 3*((a - b)^2 + (b - c)^2 + (c - a)^2)

prove a^2 + b^2 + c^2 <= 4*sqrt(3)*K + 2*((a - b)^2 + (b - c)^2 + (c - a)^2)
expect disproved
