# Their product and their sum are least in the equilateral triangle.
theorem "The exradii"
free A, B, C
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
ra = dist(excenter(A, B, C), BC)
rb = dist(excenter(B, C, A), CA)
rc = dist(excenter(C, A, B), AB)
prove ra*rb*rc >= 27*r^3
prove ra + rb + rc <= 9*R/2

prove ra + rb + rc <= 4*R
expect disproved
