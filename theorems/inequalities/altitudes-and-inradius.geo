# The altitudes add up to at least nine inradii.
theorem "The altitudes and the inradius"
free A, B, C
r = radius(incircle(A, B, C))
ha = dist(A, BC)
hb = dist(B, CA)
hc = dist(C, AB)
prove ha + hb + hc >= 9*r

prove ha + hb + hc >= 9.001*r
expect disproved
