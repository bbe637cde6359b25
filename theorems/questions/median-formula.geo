# The median from A, in the three sides.
theorem "Finding a median"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
find dist(A, midpoint(B, C)) in a, b, c
expect sqrt(2*b^2 + 2*c^2 - a^2)/2
