# Euclid III.32.
theorem "The alternate segment theorem"
free A, B, C
semifree T on tangent_line(A, circumcircle(A, B, C))
assume opposite_sides(T, C, AB)
prove ∠TAB = ∠ACB

prove ∠TAB = ∠ABC
expect disproved
