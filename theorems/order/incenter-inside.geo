# It lies inside the triangle of the midpoints, too.
theorem "The incentre is inside"
free A, B, C
I = incenter(A, B, C)
prove inside(I, A, B, C)
prove inside(I, midpoint(B, C), midpoint(C, A), midpoint(A, B))

prove inside(excenter(A, B, C), A, B, C)
expect disproved
