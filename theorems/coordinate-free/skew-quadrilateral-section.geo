# Divide two opposite sides of a quadrilateral in one ratio and the other two in another.
# The four points lie in one plane.
theorem "A plane section of a skew quadrilateral"
space affine
free A, B, C, D
P = divide(A, B, 1/3)
R = divide(D, C, 1/3)
Q = divide(B, C, 1/4)
S = divide(A, D, 1/4)
prove coplanar(P, Q, R, S)

prove coplanar(P, Q, R, midpoint(A, D))
expect disproved
