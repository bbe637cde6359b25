# Extend each side of a triangle by its own length, in cyclic order.
# The new triangle has seven times the area.
theorem "The one-seventh triangle"
space affine
free A, B, C
P = reflect(A, B)
Q = reflect(B, C)
R = reflect(C, A)
prove (Q - P) ^ (R - P) = 7*(B - A) ^ (C - A)

prove (Q - P) ^ (R - P) = 6*(B - A) ^ (C - A)
expect disproved
