# A main diagonal of a parallelepiped passes through the centroid of the three neighbours
# of its end, a third of the way along.
theorem "The diagonal of a parallelepiped"
space affine
free O, A, B, C
D = parallelogram(A, O, B)
E = parallelogram(D, O, C)
G = centroid(A, B, C)
prove 3*G = 2*O + E

prove 2*G = O + E
expect disproved
