# The opposite sides of a hexagon inscribed in a circle meet on a line.
theorem "Pascal, for a circle"
free O, A
c = circle(O, A)
semifree B on c
semifree C on c
semifree D on c
semifree E on c
semifree F on c
P = AB ∩ DE
Q = BC ∩ EF
R = CD ∩ FA
prove collinear(P, Q, R)

prove collinear(P, Q, O)
expect disproved
