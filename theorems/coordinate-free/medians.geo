# The point two thirds of the way along one median of a triangle lies on the other two.
theorem "The medians of a triangle"
space affine
free A, B, C
G = divide(A, midpoint(B, C), 2/3)
prove collinear(B, G, midpoint(C, A))
prove collinear(C, G, midpoint(A, B))

prove collinear(C, G, divide(A, B, 1/3))
expect disproved
