# The circumcircles of the four triangles that four lines form share a point.
theorem "The Miquel point of four lines"
free A, B, C
semifree D on BC
semifree E on CA
F = DE ∩ AB
M = circumcircle(A, B, C) ∩ circumcircle(C, D, E)
prove concyclic(A, E, F, M) and concyclic(B, D, F, M)

prove concyclic(A, D, F, M)
expect disproved
