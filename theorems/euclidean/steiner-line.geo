# The mirror images in the sides of a point of the circumcircle are in line with the orthocentre.
theorem "The Steiner line"
free A, B, C
semifree P on circumcircle(A, B, C)
D = reflect(P, BC)
E = reflect(P, CA)
F = reflect(P, AB)
prove collinear(D, E, F, orthocenter(A, B, C))

prove collinear(D, E, circumcenter(A, B, C))
expect disproved
