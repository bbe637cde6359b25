# The tangents to the circumcircle at the vertices meet the opposite sides on a line.
theorem "The Lemoine axis"
free A, B, C
c = circumcircle(A, B, C)
P = tangent_line(A, c) ∩ BC
Q = tangent_line(B, c) ∩ CA
R = tangent_line(C, c) ∩ AB
prove collinear(P, Q, R)

prove collinear(P, Q, center(c))
expect disproved
