# Euclid III.2. No chord is longer than the diameter.
theorem "A chord lies inside its circle"
free O, A
k = circle(O, A)
semifree B on k
semifree P on segment(A, B)
prove inside(P, k)
prove |AB| <= 2*|OA|

prove |AB| < 2*|OA|
expect disproved
