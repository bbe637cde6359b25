# The segment between the midpoints of two sides is parallel to the third and half as long.
theorem "The midline of a triangle"
space affine
free A, B, C
M = midpoint(A, B)
N = midpoint(A, C)
prove parallel(MN, BC)
prove 2*(N - M) = C - B

prove 3*(N - M) = C - B
expect disproved
