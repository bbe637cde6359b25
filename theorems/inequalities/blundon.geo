# The best linear bound on the semiperimeter by the two radii.
theorem "Blundon's inequality"
free A, B, C
s = perimeter(A, B, C)/2
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove s <= 2*R + (3*sqrt(3) - 4)*r

prove s <= 2*R + r
expect disproved
