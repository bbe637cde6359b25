# From one vertex, they grow in this order.
theorem "The altitude, the bisector and the median"
free A, B, C
ha = dist(A, BC)
ma = dist(A, midpoint(B, C))
wa = dist(A, angle_bisector(C, A, B) & BC)
prove ha <= wa <= ma

prove ma <= wa
expect disproved
