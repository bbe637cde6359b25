# Which R, r and s belong to a triangle. Isosceles ones give equality.
theorem "The fundamental inequality of the triangle"
free A, B, C
s = perimeter(A, B, C)/2
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove (s^2 - 2*R^2 - 10*R*r + r^2)^2 <= 4*R*(R - 2*r)^3

prove (s^2 - 2*R^2 - 10*R*r + r^2)^2 <= 3*R*(R - 2*r)^3
expect disproved
