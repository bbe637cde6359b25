# If a hexagon's vertices alternate between two lines, its opposite sides meet on a line.
theorem "Li and Wu, Example 6: Pappus' theorem"
free P1, P2, P3, P4
semifree P5 on P1P2
semifree P6 on P3P4
P7 = P2P3 ∩ P1P4
P8 = P3P5 ∩ P1P6
P9 = P4P5 ∩ P2P6
prove collinear(P7, P8, P9)

prove collinear(P6, P8, P9)
expect disproved
