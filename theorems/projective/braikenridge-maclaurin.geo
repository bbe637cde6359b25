# The converse of Pascal's theorem: a hexagon whose opposite sides meet on a line lies on a conic.
theorem "Braikenridge and Maclaurin"
free A, B, C, D, E
P = AB ∩ DE
semifree Q on BC
R = CD ∩ PQ
F = EQ ∩ AR
prove conconic(A, B, C, D, E, F)

prove conconic(A, B, C, D, E, R)
expect disproved
