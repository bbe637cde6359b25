# Two tetrahedra can each have their vertices on the faces of the other:
# seven of the eight incidences give the last.
theorem "Möbius' tetrahedra"
space projective 3
free A, B, C, D
semifree A' on plane(B, C, D)
semifree B' on plane(A, C, D)
semifree C' on plane(A, B, D)
# D' is the point of the planes AB'C', A'BC' and ABC.
X = B'C' ∩ plane(A, B, C)
D' = AX ∩ plane(A', B, C')
prove coplanar(A', B', C, D')

prove coplanar(A', B', D, D')
expect disproved
