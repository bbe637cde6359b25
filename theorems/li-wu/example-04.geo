# A quadrangle and a fifth point P5 are set against the diagonal triangle P6P7P8.
# Then the lines P3P9, P2P0 and P1B share a point.
theorem "Li and Wu, Example 4"
free P1, P2, P3, P4, P5
P6 = P1P2 ∩ P3P4
P7 = P1P3 ∩ P2P4
P8 = P2P3 ∩ P1P4
P9 = P5P6 ∩ P7P8
P0 = P5P7 ∩ P6P8
A = P3P9 ∩ P2P0
B = P6P7 ∩ P5P8
prove collinear(P1, A, B)

prove collinear(P0, A, B)
expect disproved
