# Raise equilateral triangles on the sides. The segments from their apexes to the opposite
# vertices share a point and are equally long.
theorem "The Fermat point"
free A, B, C
A' = rotate(B, C, 60)
B' = rotate(C, A, 60)
C' = rotate(A, B, 60)
prove concurrent(AA', BB', CC')
prove dist2(A, A') = dist2(B, B')

prove perpendicular(AA', BC)
expect disproved
