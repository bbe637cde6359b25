# In a complete quadrangle with its diagonal triangle, P6P7, P4P8 and P3P0 share a point.
theorem "Li and Wu, Example 2"
free P1, P2, P3, P4
P5 = P1P2 ∩ P3P4
P6 = P1P3 ∩ P2P4
P7 = P2P3 ∩ P1P4
P8 = P1P3 ∩ P5P7
P9 = P6P7 ∩ P4P8
P0 = P2P4 ∩ P5P7
prove collinear(P3, P9, P0)

prove collinear(P8, P9, P0)
expect disproved
