# The line of centres of two circles is the perpendicular bisector of their common chord.
theorem "The common chord of two circles"
free O1, O2, A, B
P, Q = intersect(circle(O1, A), circle(O2, B))
prove O1O2 = perpendicular_bisector(P, Q)

prove midpoint(P, Q) = midpoint(O1, O2)
expect disproved
