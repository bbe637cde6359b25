# The perpendicular bisectors of the sides of a triangle share a point.
theorem "The perpendicular bisectors of a triangle"
free A, B, C
O = perpendicular_bisector(A, B) ∩ perpendicular_bisector(B, C)
prove O on perpendicular_bisector(C, A)

prove O on perpendicular_line(B, CA)
expect disproved
