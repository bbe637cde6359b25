# The sides of the triangle P1P3P4 meet those of the diagonal triangle in three points of a line.
theorem "Li and Wu, Example 3"
free P1, P2, P3, P4
P5 = P1P2 ∩ P3P4
P6 = P1P3 ∩ P2P4
P7 = P2P3 ∩ P1P4
P8 = P1P3 ∩ P5P7
P9 = P1P4 ∩ P5P6
P0 = P3P4 ∩ P6P7
prove collinear(P8, P9, P0)

prove collinear(P7, P9, P0)
expect disproved
