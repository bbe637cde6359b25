# The medians are the sides of a triangle.
theorem "The triangle of the medians"
free A, B, C
ma = dist(A, midpoint(B, C))
mb = dist(B, midpoint(C, A))
mc = dist(C, midpoint(A, B))
prove ma < mb + mc

prove 2*ma <= mb + mc
expect disproved
