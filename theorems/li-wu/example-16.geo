# Some projectivity of a line swaps four of its points in pairs.
theorem "Li and Wu, Example 16: the permutation theorem"
free P1, P2, P3, P4
semifree P5 on P2P3
P6 = P1P2 ∩ P3P4
P7 = P1P3 ∩ P2P4
P8 = P1P5 ∩ P6P7
P9 = P4P5 ∩ P6P7
P0 = P2P3 ∩ P4P8
prove collinear(P1, P9, P0)

prove collinear(P8, P9, P0)
expect disproved
