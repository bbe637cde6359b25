# A parallelogram with two equal adjacent sides has perpendicular diagonals.
theorem "The diagonals of a rhombus"
free A, B, C
assume dist2(A, B) = dist2(B, C)
assume not collinear(A, B, C)
D = parallelogram(A, B, C)
prove perpendicular(AC, BD)

prove dist2(A, C) = dist2(B, D)
expect disproved
