# A point at the distances 3, 4 and 5 from the corners of an equilateral triangle.
theorem "A point in an equilateral triangle"
free A, B, C, P
assume equilateral(A, B, C) and inside(P, A, B, C)
assume |PA| = 3 and |PB| = 4 and |PC| = 5
find ∠APB
expect 150

find |AB|
expect sqrt(25 + 12*sqrt(3))
