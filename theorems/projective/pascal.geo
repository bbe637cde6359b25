# The opposite sides of a hexagon inscribed in a conic meet on a line.
theorem "Pascal"
free A, B, C, D, E
semifree F on conic(A, B, C, D, E)
P = AB ∩ DE
Q = BC ∩ EF
R = CD ∩ FA
prove collinear(P, Q, R)

prove collinear(P, Q, AD ∩ CF)
expect disproved
