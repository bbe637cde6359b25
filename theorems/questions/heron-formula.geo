# The area of a triangle from its sides.
theorem "Finding Heron's formula"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
find abs(area(A, B, C)) in a, b, c
expect sqrt((a + b + c)*(b + c - a)*(a + c - b)*(a + b - c))/4
