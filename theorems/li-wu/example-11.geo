# A path from side to side of a triangle, through the feet of three concurrent cevians in turn,
# closes after six steps.
theorem "Li and Wu, Example 11: Nehring's theorem"
free P1, P2, P3, P4
semifree P5 on P1P2
P6 = P1P2 ∩ P3P4
P7 = P1P3 ∩ P2P4
P8 = P2P3 ∩ P1P4
P9 = P1P3 ∩ P5P8
P0 = P2P3 ∩ P6P9
A = P1P2 ∩ P7P0
B = P1P3 ∩ P8A
C = P2P3 ∩ P6B
prove collinear(P5, P7, C)

prove collinear(B, P7, C)
expect disproved
