# The three altitudes of a triangle share a point.
theorem "The altitudes of a triangle"
free A, B, C
prove concurrent(perpendicular_line(A, BC), perpendicular_line(B, CA), perpendicular_line(C, AB))

prove concurrent(perpendicular_line(A, BC), perpendicular_line(B, CA), perpendicular_bisector(A, B))
expect disproved
