# Three points of the line P1P2 are each joined to P3 and P4.
# Three pairs of lines through the crossings meet on P1P2 again.
theorem "Li and Wu, Example 9"
free P1, P2, P3, P4
semifree P5 on P1P2
P6 = P1P2 ∩ P3P4
P7 = P1P3 ∩ P2P4
P8 = P2P3 ∩ P1P4
P9 = P1P3 ∩ P4P5
P0 = P2P3 ∩ P4P5
A = P1P4 ∩ P3P5
B = P2P4 ∩ P3P5
C = P1P2 ∩ P8P9
D = P1P2 ∩ P7P0
E = P1P2 ∩ P0A
prove collinear(P7, A, C)
prove collinear(P8, B, D)
prove collinear(P9, B, E)

prove collinear(D, B, E)
expect disproved
