# The segments between the midpoints of opposite edges of a tetrahedron bisect each other.
theorem "The bimedians of a tetrahedron"
space affine
free A, B, C, D
M = midpoint(midpoint(A, B), midpoint(C, D))
N = midpoint(midpoint(A, C), midpoint(B, D))
prove M = N

prove M = centroid(A, B, C)
expect disproved
