# Reflecting a point in the vertices of a triangle in turn brings it back after two rounds.
theorem "Three point reflections, twice"
space affine
free A, B, C, P
Q = reflect(reflect(reflect(P, A), B), C)
R = reflect(reflect(reflect(Q, A), B), C)
prove R = P

prove Q = P
expect disproved
