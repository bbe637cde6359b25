# Quadratic bounds on the semiperimeter by the two radii.
theorem "Gerretsen's inequalities"
free A, B, C
s = perimeter(A, B, C)/2
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove s^2 >= 16*R*r - 5*r^2
prove s^2 <= 4*R^2 + 4*R*r + 3*r^2

prove s^2 >= 17*R*r - 7*r^2
expect disproved
