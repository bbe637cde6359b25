# The feet of the perpendiculars from a point of the circumcircle to the sides lie on a line.
theorem "The Simson line"
free A, B, C
semifree P on circumcircle(A, B, C)
D = foot(P, BC)
E = foot(P, CA)
F = foot(P, AB)
prove collinear(D, E, F)

prove collinear(D, E, orthocenter(A, B, C))
expect disproved
