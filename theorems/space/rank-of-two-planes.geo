# Two planes of 5-space that share a point span a 4-space.
theorem "The rank of two planes that meet"
space projective 5
free A, B, C, D, E
semifree P on plane(A, B, C)
semifree F on plane(P, D, E)
prove rank(A, B, C, D, E, F) <= 5
prove rank(A, B, C, D, E) = 5

prove rank(A, B, C, D, F) <= 4
expect disproved
