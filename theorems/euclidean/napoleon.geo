# The centres of equilateral triangles on the sides of a triangle form an equilateral triangle.
theorem "Napoleon"
free A, B, C
P = centroid(B, C, rotate(B, C, 60))
Q = centroid(C, A, rotate(C, A, 60))
R = centroid(A, B, rotate(A, B, 60))
prove dist(P, Q) = dist(Q, R)

prove dist(P, Q) = dist(A, B)
expect disproved
