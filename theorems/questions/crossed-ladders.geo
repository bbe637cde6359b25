# The height at which two ladders cross does not rest on the width of the alley.
theorem "The crossed ladders"
free A, B
semifree C on perpendicular_line(A, AB)
semifree D on perpendicular_line(B, AB)
assume same_side(C, D, AB)
a = |AC|
b = |BD|
find dist(AD & BC, AB) in a, b
expect a*b/(a + b)
