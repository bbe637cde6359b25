# A chain of perspectivities between five lines through P1 closes.
theorem "Li and Wu, Example 13: Saam's theorem"
free P1, P2, P3, P4, P5, P6
semifree P7 on P1P2
P8 = P1P3 ∩ P2P4
P9 = P2P3 ∩ P1P4
P0 = P1P5 ∩ P4P6
A = P3P5 ∩ P1P6
B = P1P3 ∩ P6P7
C = P1P6 ∩ P9P0
D = P1P5 ∩ P8A
E = P1P2 ∩ BC
F = P5P7 ∩ P1P4
prove collinear(D, E, F)

prove collinear(C, E, F)
expect disproved
