# The third side, from two sides and the angle between them.
theorem "Finding the law of cosines"
free A, B, C
b = |CA|
c = |AB|
alpha = ∠BAC
find |BC|^2 in b, c, alpha
expect b^2 + c^2 - 2*b*c*cos(alpha)
