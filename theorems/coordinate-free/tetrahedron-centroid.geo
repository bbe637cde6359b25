# The centroid of a tetrahedron lies three quarters of the way from a vertex
# to the centroid of the opposite face.
theorem "The centroid of a tetrahedron"
space affine
free A, B, C, D
G = centroid(A, B, C, D)
A' = centroid(B, C, D)
prove collinear(A, G, A')
prove G = divide(A, A', 3/4)

prove G = divide(A, A', 2/3)
expect disproved
