# A linear bound on the sum of the altitudes.
theorem "The altitudes and the two radii"
free A, B, C
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
ha = dist(A, BC)
hb = dist(B, CA)
hc = dist(C, AB)
prove ha + hb + hc <= 2*R + 5*r

prove ha + hb + hc <= R + 7*r
expect disproved
