# Five transversals of a triangle, joined on its sides, determine a sixth.
theorem "Li and Wu, Example 8"
free P1, P2, P3
semifree P4 on P1P2
semifree P5 on P1P2
semifree P6 on P1P3
semifree P7 on P2P3
P8 = P2P3 ∩ P4P6
P9 = P2P3 ∩ P5P6
P0 = P1P3 ∩ P5P7
A = P1P3 ∩ P4P7
B = P1P2 ∩ P8P0
prove collinear(P9, A, B)

prove collinear(P0, A, B)
expect disproved
