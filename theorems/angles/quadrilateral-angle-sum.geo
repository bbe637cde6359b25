theorem "The angles of a convex quadrilateral"
free A, B, C, D
assume convex(A, B, C, D)
prove ∠DAB + ∠ABC + ∠BCD + ∠CDA = 360

prove ∠DAB + ∠BCD = 180
expect disproved
