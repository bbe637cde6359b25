# The circle through the midpoints of the sides holds the feet of the altitudes
# and the midpoints between the vertices and the orthocentre.
theorem "The nine-point circle"
free A, B, C
H = orthocenter(A, B, C)
c = circumcircle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
prove foot(A, BC) on c
prove midpoint(A, H) on c
prove center(c) = midpoint(H, circumcenter(A, B, C))

prove H on c
expect disproved
