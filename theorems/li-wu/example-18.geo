# If five pairs of sides of two complete quadrangles meet on a line, so does the sixth pair.
theorem "Li and Wu, Example 18"
free P1, P2, P3, P4, P5, P6
semifree P7 on P1P2
P8 = P2P3 ∩ P5P6
P9 = P1P3 ∩ P7P8
P0 = P1P4 ∩ P7P8
A = P2P4 ∩ P7P8
B = P3P4 ∩ P7P8
C = P5P7 ∩ P6P9
D = P5A ∩ P6B
prove collinear(P0, C, D)

prove collinear(B, C, D)
expect disproved
