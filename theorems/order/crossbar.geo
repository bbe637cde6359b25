# A ray into a triangle from a vertex meets the opposite side.
theorem "The crossbar theorem"
free A, B, C, P
assume inside(P, A, B, C)
prove between(B, AP & BC, C)

prove between(A, AP & BC, P)
expect disproved
