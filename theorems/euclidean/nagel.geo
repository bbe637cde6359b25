# The lines from the vertices to the points where the excircles touch the sides share a point.
theorem "The Nagel point"
free A, B, C
D = foot(excenter(A, B, C), BC)
E = foot(excenter(B, C, A), CA)
F = foot(excenter(C, A, B), AB)
prove concurrent(AD, BE, CF)

prove concurrent(AD, BE, line(C, midpoint(A, B)))
expect disproved
