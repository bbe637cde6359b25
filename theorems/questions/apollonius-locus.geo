# The points twice as far from A as from B lie on a circle.
theorem "The circle of Apollonius"
free A, B, P
assume |PA| = 2*|PB|
find locus of P
