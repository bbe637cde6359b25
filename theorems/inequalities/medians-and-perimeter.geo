# Both bounds are approached, and neither is attained.
theorem "The medians and the perimeter"
free A, B, C
s = perimeter(A, B, C)/2
ma = dist(A, midpoint(B, C))
mb = dist(B, midpoint(C, A))
mc = dist(C, midpoint(A, B))
prove 3*s/2 < ma + mb + mc < 2*s

prove ma + mb + mc < 1.99*s
expect disproved
