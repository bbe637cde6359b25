# The lines P3P7 and P2P8, P2P5 and P7P0, P5P8 and P3P0 meet in three points of a line.
theorem "Li and Wu, Example 20"
free P1, P2, P3, P4, P5, P6
semifree P7 on P1P2
semifree P8 on P1P3
P9 = P1P4 ∩ P5P6
P0 = P1P5 ∩ P4P6
A = P3P7 ∩ P2P8
B = P3P4 ∩ P8P9
C = P2P5 ∩ P7P0
D = P5P8 ∩ P3P0
prove collinear(A, C, D)

prove collinear(B, C, D)
expect disproved
