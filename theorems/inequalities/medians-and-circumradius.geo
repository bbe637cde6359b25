# The medians add up to at most nine halves of the circumradius.
theorem "The medians and the circumradius"
free A, B, C
R = radius(circumcircle(A, B, C))
ma = dist(A, midpoint(B, C))
mb = dist(B, midpoint(C, A))
mc = dist(C, midpoint(A, B))
prove ma + mb + mc <= 9*R/2

prove ma + mb + mc <= 4.4*R
expect disproved
