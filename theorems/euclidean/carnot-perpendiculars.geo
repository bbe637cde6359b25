# The feet of the perpendiculars from a point cut the sides into six parts
# whose squares, taken alternately, have equal sums.
theorem "Carnot's theorem on perpendiculars"
free A, B, C, P
D = foot(P, BC)
E = foot(P, CA)
F = foot(P, AB)
prove dist2(B, D) + dist2(C, E) + dist2(A, F) = dist2(D, C) + dist2(E, A) + dist2(F, B)

prove dist2(B, D) + dist2(C, E) = dist2(D, C) + dist2(E, A)
expect disproved
