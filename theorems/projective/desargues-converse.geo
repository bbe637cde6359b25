# Two triangles in perspective from a line are in perspective from a point.
theorem "The converse of Desargues' theorem"
free A, B, C, A'
semifree P on AB
semifree Q on AC
R = BC ∩ PQ
semifree B' on A'P
C' = A'Q ∩ B'R
prove concurrent(AA', BB', CC')

prove concurrent(AA', BC', CB')
expect disproved
