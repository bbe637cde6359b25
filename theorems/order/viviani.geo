# Inside an equilateral triangle, the distances to the sides add up to the height.
theorem "Viviani's theorem"
free A, B, P
C = rotate(B, A, 60)
assume inside(P, A, B, C)
prove dist(P, AB) + dist(P, BC) + dist(P, CA) = dist(C, AB)

prove dist(P, AB) + dist(P, BC) - dist(P, CA) = dist(C, AB)
expect disproved
