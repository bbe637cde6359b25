# As a vertex runs along a line, the centroid runs along a parallel.
theorem "A moving centroid"
free A, B, D, E
semifree C on DE
G = centroid(A, B, C)
find locus of G
