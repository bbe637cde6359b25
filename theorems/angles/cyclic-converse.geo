theorem "Opposite angles that make 180° lie on a circle"
free A, B, C, D
assume convex(A, B, C, D) and ∠ABC + ∠CDA = 180
prove concyclic(A, B, C, D)

prove parallel(AB, CD)
expect disproved
