# The diagonals of a parallelogram bisect each other.
theorem "The diagonals of a parallelogram"
space affine
free A, B, C
D = parallelogram(A, B, C)
M = midpoint(A, C)
prove 2*M = B + D

prove 2*M = A + D
expect disproved
