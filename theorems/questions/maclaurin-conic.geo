# Each side of a triangle turns about a point, and two vertices run along lines.
theorem "Maclaurin's conic"
free A, B, C, D, E, F, G
semifree X on DE
Y = XC & FG
P = AX & BY
find locus of P
