# A chord as long as the radius cuts off a sixth of the circle.
theorem "A sextant"
free O, A
B = rotate(A, O, 60)
c = circle(O, A)
prove equilateral(O, A, B)
prove 6*arc_length(O, A, B) = circumference(c)
prove 6*sector_area(O, A, B) = area(c)

prove 6*sector_area(O, B, A) = area(c)
expect disproved
