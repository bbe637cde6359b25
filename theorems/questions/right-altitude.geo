# The altitude on the hypotenuse, from the legs.
theorem "The height over the hypotenuse"
free A, B, C
assume perpendicular(CA, CB)
a = |BC|
b = |CA|
find dist(C, AB) in a, b
expect a*b/sqrt(a^2 + b^2)
