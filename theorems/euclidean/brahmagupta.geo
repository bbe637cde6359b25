# If the diagonals of a cyclic quadrilateral are perpendicular, the perpendicular
# from their crossing to a side bisects the opposite side.
theorem "Brahmagupta"
free A, B, C
P = foot(B, AC)
D = BP ∩ circumcircle(A, B, C)
M = midpoint(A, D)
prove perpendicular(MP, BC)

prove perpendicular(MP, AD)
expect disproved
