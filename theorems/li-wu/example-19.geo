# If six points have a Pascal line in one order, they have one in another.
# This is the paper's reformulated statement.
theorem "Li and Wu, Example 19: Pascal's theorem"
free P1, P2, P3, P4, P5
semifree P6 on P1P2
P7 = P1P5 ∩ P3P4
P8 = P2P7 ∩ P4P6
P9 = P5P8 ∩ P2P3
P0 = P1P9 ∩ P3P4
A = P3P6 ∩ P1P5
B = P6P9 ∩ P4P5
prove collinear(P0, A, B)

prove collinear(P9, A, B)
expect disproved
