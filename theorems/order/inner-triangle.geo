# Euclid I.21: from a point inside, the sides are shorter and the angle is greater.
theorem "A triangle within a triangle"
free A, B, C, P
assume inside(P, A, B, C)
prove |BP| + |PC| < |BA| + |AC|
prove ∠BPC > ∠BAC

prove |BP| < |BA|
expect disproved
