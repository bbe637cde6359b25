# Four planes through a line cut any two lines in the same cross ratio.
theorem "The cross ratio of four planes"
space projective 3
free U, V, A, B, X, Y
semifree C on AB
semifree D on AB
A' = XY ∩ plane(U, V, A)
B' = XY ∩ plane(U, V, B)
C' = XY ∩ plane(U, V, C)
D' = XY ∩ plane(U, V, D)
prove cross_ratio(A, B, C, D) = cross_ratio(A', B', C', D')

prove cross_ratio(A, B, C, D) = cross_ratio(A', B', D', C')
expect disproved
