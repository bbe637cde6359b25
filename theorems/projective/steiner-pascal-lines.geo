# Fix every second vertex of a hexagon on a conic and cycle the others.
# The three Pascal lines share a point.
theorem "Steiner's theorem on Pascal lines"
free A, B, C, D, E
semifree F on conic(A, B, C, D, E)
P1 = AB ∩ DE
Q1 = BC ∩ EF
P2 = AD ∩ FE
Q2 = DC ∩ EB
P3 = AF ∩ BE
Q3 = FC ∩ ED
prove concurrent(P1Q1, P2Q2, P3Q3)

prove concurrent(P1Q1, P2Q2, P3A)
expect disproved
