# Neighbouring trisectors of a triangle's angles meet in the vertices of an equilateral triangle.
theorem "Morley"
free A, B, C
P = trisector(C, B, A) ∩ trisector(B, C, A)
Q = trisector(A, C, B) ∩ trisector(C, A, B)
R = trisector(B, A, C) ∩ trisector(A, B, C)
prove dist(P, Q) = dist(P, R)

prove parallel(QR, BC)
expect disproved
