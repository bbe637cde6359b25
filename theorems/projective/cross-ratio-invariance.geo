# Projection from a point keeps the cross ratio of four points of a line.
theorem "Invariance of the cross ratio"
free O, A, B, U, V
semifree C on AB
semifree D on AB
A' = OA ∩ UV
B' = OB ∩ UV
C' = OC ∩ UV
D' = OD ∩ UV
prove cross_ratio(A, B, C, D) = cross_ratio(A', B', C', D')

prove cross_ratio(A, B, C, D) = cross_ratio(B', A', C', D')
expect disproved
