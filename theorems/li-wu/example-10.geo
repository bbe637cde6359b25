# A quadrangle with a point on one side gives two further lines through the point A.
theorem "Li and Wu, Example 10"
free P1, P2, P3, P4
semifree P5 on P1P2
P6 = P1P2 ∩ P3P4
P7 = P1P3 ∩ P2P4
P8 = P1P3 ∩ P4P5
P9 = P2P3 ∩ P6P7
P0 = P2P4 ∩ P1P9
A = P3P4 ∩ P1P9
B = P2P3 ∩ P8P0
C = P4P9 ∩ P3P0
prove collinear(P5, A, B)
prove collinear(P7, A, C)

prove collinear(B, A, C)
expect disproved
