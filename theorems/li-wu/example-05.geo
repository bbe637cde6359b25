# A chain of eight intersections on five free points ends in three points of a line.
theorem "Li and Wu, Example 5: Pappus' point theorem"
free P1, P2, P3, P4, P5
P6 = P1P3 ∩ P2P4
P7 = P2P3 ∩ P5P6
P8 = P2P5 ∩ P3P4
P9 = P1P2 ∩ P6P8
P0 = P7P9 ∩ P2P4
A = P3P9 ∩ P6P7
B = P1P5 ∩ P4A
C = P2P8 ∩ P3P9
prove collinear(P0, B, C)

prove collinear(A, B, C)
expect disproved
