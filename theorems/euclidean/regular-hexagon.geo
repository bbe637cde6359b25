# The reflections of the centre of an equilateral triangle in its sides complete a regular hexagon.
theorem "A regular hexagon on an equilateral triangle"
free A, C
E = rotate(C, A, 60)
O = centroid(A, C, E)
B = reflect(O, AC)
D = reflect(O, CE)
F = reflect(O, EA)
prove regular(A, B, C, D, E, F)

prove regular(A, B, D, E)
expect disproved
