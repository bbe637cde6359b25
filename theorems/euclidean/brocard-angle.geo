# The circles through two vertices that touch the next side share a point, from which the three
# sides are seen turned by one angle.
theorem "The Brocard point"
free A, B, C
c = angle_circle(A, B, angle(AB, BC))
d = angle_circle(B, C, angle(BC, CA))
W = other_intersection(c, d, B)
prove W on angle_line(C, CA, angle(B, A, W))

prove W on angle_line(C, CA, angle(W, A, B))
expect disproved
