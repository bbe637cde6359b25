# The perpendicular to a radius at its end touches the circle.
theorem "The perpendicular to a radius"
free O, A, B
prove tangent(perpendicular_line(A, OA), circle(O, A))

prove tangent(AB, circle(O, A))
expect disproved
