# Nine of the ten lines of this 10_3 configuration can be drawn, but not the last.
theorem "Li and Wu, Example 22: a configuration that cannot be drawn"
free P1, P2, P3, P4, P5
semifree P6 on P1P2
P7 = P2P3 ∩ P1P4
P8 = P1P5 ∩ P4P6
P9 = P2P5 ∩ P3P6
P0 = P3P4 ∩ P5P7
prove not collinear(P8, P9, P0)

prove collinear(P8, P9, P0)
expect disproved
