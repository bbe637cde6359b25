# The triangles P1P2P3 and P5P4P9 are in perspective from P8, and so from a line.
theorem "Li and Wu, Example 7: Desargues' theorem"
free P1, P2, P3, P4, P5
semifree P6 on P1P3
P7 = P1P2 ∩ P4P5
P8 = P1P5 ∩ P2P4
P9 = P3P8 ∩ P5P6
P0 = P2P3 ∩ P4P9
prove collinear(P6, P7, P0)

prove collinear(P9, P7, P0)
expect disproved
