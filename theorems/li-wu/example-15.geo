# If a hexagon's sides pass by turns through two points, its main diagonals share a point.
theorem "Li and Wu, Example 15"
free P1, P2, P3, P4, P5
P6 = P2P3 ∩ P1P4
P7 = P1P2 ∩ P4P5
P8 = P3P4 ∩ P2P5
P9 = P3P7 ∩ P1P8
prove collinear(P5, P6, P9)

prove collinear(P8, P6, P9)
expect disproved
