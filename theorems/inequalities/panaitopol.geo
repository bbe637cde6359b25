# It sharpens Euler's by a median and an altitude.
theorem "Panaitopol's inequality"
free A, B, C
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
ha = dist(A, BC)
ma = dist(A, midpoint(B, C))
prove R/(2*r) >= ma/ha

prove R/(2*r) >= (ma/ha)^2
expect disproved
