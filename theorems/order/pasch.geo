# A line that enters a triangle through one side leaves it through another.
theorem "Pasch's axiom"
free A, B, C, P, Q
assume opposite_sides(A, B, PQ) and not collinear(C, P, Q)
prove opposite_sides(A, C, PQ) or opposite_sides(B, C, PQ)

prove opposite_sides(A, C, PQ)
expect disproved
