# The squares on the diagonals of a parallelogram sum to the squares on its four sides.
theorem "The parallelogram law"
free A, B, C
D = parallelogram(A, B, C)
prove dist2(A, C) + dist2(B, D) = 2*dist2(A, B) + 2*dist2(B, C)

prove dist2(A, C) = dist2(B, D)
expect disproved
