# The midpoints of the sides of a quadrilateral enclose half of its area.
theorem "The area of Varignon's parallelogram"
free A, B, C, D
inner = area(midpoint(A, B), midpoint(B, C), midpoint(C, D), midpoint(D, A))
prove inner = 0.5 * area(A, B, C, D)

prove inner = 0.25 * area(A, B, C, D)
expect disproved
