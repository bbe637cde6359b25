# The midpoints of the sides of a quadrilateral, flat or not, form a parallelogram.
theorem "Varignon"
space affine
free A, B, C, D
P = midpoint(A, B)
Q = midpoint(B, C)
R = midpoint(C, D)
S = midpoint(D, A)
prove Q - P = R - S
prove parallel(PS, QR)

prove parallel(PR, AD)
expect disproved
