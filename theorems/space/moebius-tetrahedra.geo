# Two tetrahedra can each have their vertices on the faces of the other:
# seven of the eight incidences give the last.
theorem "Möbius' tetrahedra"
space projective 3
free A, B, C, D
semifree A' on plane(B, C, D)
semifree B' on plane(A, C, D)
X = A'B' ∩ plane(A, B, D)
semifree C' on DX              # on ABD, and D is on A'B'C'
Y = B'C' ∩ plane(A, B, C)
D' = AY ∩ plane(A', B, C')     # on ABC, A is on B'C'D' and B is on A'C'D'
prove coplanar(A', B', C, D')

prove coplanar(A', B', D, D')
expect disproved
