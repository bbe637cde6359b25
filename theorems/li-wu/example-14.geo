# Triangles that are in perspective in two cyclic orders are so in the third.
theorem "Li and Wu, Example 14"
free P1, P2, P3, P4, P5
P6 = P1P2 ∩ P3P4
P7 = P2P4 ∩ P1P5
P8 = P1P3 ∩ P4P5
P9 = P5P6 ∩ P3P7
prove collinear(P2, P8, P9)

prove collinear(P7, P8, P9)
expect disproved
