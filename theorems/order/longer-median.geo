# So it is with the altitudes and the bisectors.
theorem "The longer side has the shorter median"
free A, B, C
assume |AB| > |AC|
prove dist(C, midpoint(A, B)) < dist(B, midpoint(A, C))
prove dist(C, AB) < dist(B, AC)
prove dist(C, angle_bisector(A, C, B) & AB) < dist(B, angle_bisector(A, B, C) & AC)

prove dist(C, midpoint(A, B)) < dist(A, midpoint(B, C))
expect disproved
