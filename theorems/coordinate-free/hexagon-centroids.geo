# The centroids of each three consecutive vertices of a hexagon form a hexagon
# whose opposite sides are parallel and equal.
theorem "The centroids of a hexagon's corners"
space affine
free A, B, C, D, E, F
P = centroid(A, B, C)
Q = centroid(B, C, D)
S = centroid(D, E, F)
T = centroid(E, F, A)
prove Q - P = S - T

prove Q - P = T - S
expect disproved
