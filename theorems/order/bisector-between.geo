# Their feet lie in this order, unless the triangle is isosceles.
theorem "The bisector lies between altitude and median"
free A, B, C
assume |AB| < |AC|
D = angle_bisector(B, A, C) & BC
prove between(foot(A, BC), D, midpoint(B, C))

prove between(B, foot(A, BC), D)
expect disproved
