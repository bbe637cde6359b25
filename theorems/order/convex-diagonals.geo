# They cross each other.
theorem "The diagonals of a convex quadrilateral"
free A, B, C, D
assume convex(A, B, C, D)
prove between(A, AC & BD, C) and between(B, AC & BD, D)

prove between(A, AB & CD, B)
expect disproved
