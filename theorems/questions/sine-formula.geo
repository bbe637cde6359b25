# The circumradius, from a side and the angle that faces it.
theorem "Finding the law of sines"
free A, B, C
a = |BC|
alpha = ∠BAC
find radius(circumcircle(A, B, C)) in a, alpha
expect a/(2*sin(alpha))
