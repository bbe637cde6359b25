# A path around the lines from P9 to the vertices of an octagon, through the crossings of its
# short diagonals, closes after eight steps.
theorem "Li and Wu, Example 12"
free P1, P2, P3, P4, P5, P6, P7, P8, P9
semifree P0 on P1P9
A = P1P3 ∩ P2P4
B = P2P4 ∩ P3P5
C = P3P5 ∩ P4P6
D = P4P6 ∩ P5P7
E = P5P7 ∩ P6P8
F = P6P8 ∩ P1P7
G = P1P7 ∩ P2P8
H = P2P8 ∩ P1P3
A1 = P2P9 ∩ P0H
B1 = P3P9 ∩ AA1
C1 = P4P9 ∩ BB1
D1 = P5P9 ∩ CC1
E1 = P6P9 ∩ DD1
F1 = P7P9 ∩ EE1
G1 = P8P9 ∩ FF1
prove collinear(P0, G, G1)

prove collinear(F1, G, G1)
expect disproved
