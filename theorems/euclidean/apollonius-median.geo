# The squares on two sides of a triangle sum to twice those on the median and half the base.
theorem "The length of a median"
free A, B, C
M = midpoint(B, C)
prove dist2(A, B) + dist2(A, C) = 2*(dist2(A, M) + dist2(B, M))

prove dist2(A, B) + dist2(A, C) = 2*dist2(A, M) + dist2(B, M)
expect disproved
