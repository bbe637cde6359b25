# The length of a cevian from the sides and the ratio in which it divides the base.
theorem "Stewart"
scalar t
free A, B, C
D = divide(B, C, t)
prove dist2(A, D) = (1 - t)*dist2(A, B) + t*dist2(A, C) - t*(1 - t)*dist2(B, C)

prove dist2(A, D) = (1 - t)*dist2(A, B) + t*dist2(A, C)
expect disproved
