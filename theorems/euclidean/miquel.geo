# Mark a point on each side of a triangle. The circles through each vertex
# and its two neighbouring marks share a point.
theorem "Miquel"
free A, B, C
semifree D on BC
semifree E on CA
semifree F on AB
M = circumcircle(A, E, F) ∩ circumcircle(B, F, D)
prove concyclic(C, D, E, M)

prove concyclic(A, B, C, M)
expect disproved
