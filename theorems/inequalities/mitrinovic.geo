# The semiperimeter lies between multiples of the two radii.
theorem "Mitrinović's inequalities"
free A, B, C
s = perimeter(A, B, C)/2
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove 3*sqrt(3)*r <= s
prove 2*s <= 3*sqrt(3)*R

prove 2*s <= 5*R
expect disproved
