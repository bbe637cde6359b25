# The lines from the vertices to the points where the incircle touches the sides share a point.
theorem "The Gergonne point"
free A, B, C
I = incenter(A, B, C)
D = foot(I, BC)
E = foot(I, CA)
F = foot(I, AB)
prove concurrent(AD, BE, CF)

prove concurrent(AD, BE, CI)
expect disproved
