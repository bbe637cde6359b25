# The line from a vertex of a parallelogram to the midpoint of a far side trisects a diagonal.
theorem "Trisecting a diagonal of a parallelogram"
space affine
free A, B, C
D = parallelogram(A, B, C)
M = midpoint(A, B)
T = divide(A, C, 1/3)
prove collinear(D, T, M)

prove collinear(D, divide(A, C, 1/4), M)
expect disproved
