# In a cyclic quadrilateral the product of the diagonals is the sum of the products of
# opposite sides. It holds only where A, B, C, D follow each other round the circle.
theorem "Ptolemy"
free A, B, C
semifree D on circumcircle(A, B, C)
prove dist(A, C)*dist(B, D) = dist(A, B)*dist(C, D) + dist(B, C)*dist(A, D)
expect partial

prove dist2(A, C)*dist2(B, D) = dist2(A, B)*dist2(C, D) + dist2(B, C)*dist2(A, D)
expect disproved
