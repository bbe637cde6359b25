# The line through the midpoints of the legs of a trapezoid is parallel to its bases.
theorem "The midline of a trapezoid"
space affine
free A, B, C, D
assume (A - B) ^ (C - D) = 0
M = midpoint(A, D)
N = midpoint(B, C)
prove (M - N) ^ (A - B) = 0

prove (M - N) ^ (A - C) = 0
expect disproved
