# Either diagonal cuts it into triangles with the same total area.
theorem "The area of a convex quadrilateral"
free A, B, C, D
assume convex(A, B, C, D)
prove abs(area(A, B, C)) + abs(area(A, C, D)) = abs(area(A, B, D)) + abs(area(B, C, D))

prove abs(area(A, B, C)) = abs(area(A, B, D))
expect disproved
