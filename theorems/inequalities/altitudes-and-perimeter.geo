# Santaló's bound on the sum of the altitudes.
theorem "The altitudes and the perimeter"
free A, B, C
s = perimeter(A, B, C)/2
ha = dist(A, BC)
hb = dist(B, CA)
hc = dist(C, AB)
prove ha + hb + hc <= sqrt(3)*s

prove ha + hb + hc <= 1.7*s
expect disproved
