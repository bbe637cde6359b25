# The altitude on the hypotenuse is the geometric mean of the two parts that it makes.
theorem "The altitude of a right triangle"
free A, C
semifree B on perpendicular_line(C, AC)
H = foot(C, AB)
prove dist2(C, H) = dist(A, H) * dist(H, B)

prove dist2(C, H) = dist(A, H) * dist(A, B)
expect disproved
