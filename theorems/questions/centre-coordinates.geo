# A point is found by its coordinates.
theorem "A centre in coordinates"
A = point(0, 0)
B = point(4, 0)
C = point(1, 3)
find circumcenter(A, B, C)
expect point(2, 1)
