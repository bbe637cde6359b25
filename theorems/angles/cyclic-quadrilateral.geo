# Euclid III.22.
theorem "Opposite angles of a cyclic quadrilateral"
free A, B, C, D
assume concyclic(A, B, C, D) and convex(A, B, C, D)
prove ∠ABC + ∠CDA = 180

prove ∠ABC = ∠CDA
expect disproved
