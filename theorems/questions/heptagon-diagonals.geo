# Their ratios to the side are cubic numbers, with a simple sum of reciprocals.
theorem "The diagonals of a regular heptagon"
free O, A
B = rotate(A, O, 360/7)
C = rotate(B, O, 360/7)
D = rotate(C, O, 360/7)
find |AB|/|AC| + |AB|/|AD|
expect 1

find |AC|/|AB|
