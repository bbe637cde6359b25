# The segments between the centres of squares on opposite sides of a quadrilateral
# are perpendicular and equal.
theorem "Van Aubel"
free A, B, C, D
P = midpoint(A, rotate(A, B, 90))
Q = midpoint(B, rotate(B, C, 90))
R = midpoint(C, rotate(C, D, 90))
S = midpoint(D, rotate(D, A, 90))
prove perpendicular(PR, QS) and dist2(P, R) = dist2(Q, S)

prove midpoint(P, R) = midpoint(Q, S)
expect disproved
