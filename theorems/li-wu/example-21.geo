# A quadrangle with a point on each of two sides gives three points of a line.
# This is the paper's reformulated statement.
theorem "Li and Wu, Example 21"
free P1, P2, P3, P4
semifree P5 on P2P3
P6 = P1P3 ∩ P2P4
P7 = P2P3 ∩ P1P4
P8 = P3P4 ∩ P6P7
semifree P9 on P1P2
P0 = P5P6 ∩ P1P8
A = P2P8 ∩ P9P0
B = P7A ∩ P1P3
C = P3P9 ∩ P6P7
prove collinear(P5, B, C)

prove collinear(A, B, C)
expect disproved
