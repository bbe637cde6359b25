# A diameter is seen at an obtuse angle from inside its circle.
theorem "The angle on a diameter, from inside"
free A, B, P
assume inside(P, circle(midpoint(A, B), A))
prove ∠APB > 90

prove ∠APB > 91
expect disproved
