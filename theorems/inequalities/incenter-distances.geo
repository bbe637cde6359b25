# Bounds on the product and the sum of their distances.
theorem "The incentre and the vertices"
free A, B, C
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
I = incenter(A, B, C)
prove |IA|*|IB|*|IC| >= 8*r^3
prove |IA| + |IB| + |IC| >= 6*r

prove |IA| + |IB| + |IC| >= 3*R
expect disproved
