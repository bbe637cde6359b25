# The midpoints of the three diagonals of a complete quadrilateral lie on a line.
# The hypotheses are Tchoupaeva's seven.
theorem "The Gauss line"
space affine
free A1, A2, A3, B1, B2, B3
assume collinear(A1, A2, A3)
assume collinear(B1, B2, A3)
assume collinear(A1, B2, B3)
assume collinear(B1, A2, B3)
M1 = midpoint(A1, B1)
M2 = midpoint(A2, B2)
M3 = midpoint(A3, B3)
prove collinear(M1, M2, M3)

prove collinear(M1, M2, A3)
expect disproved
