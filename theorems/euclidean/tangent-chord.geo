# A chord makes the same angle with the tangent at its end as it subtends on the circle.
theorem "The angle between a tangent and a chord"
free A, B, C
semifree T on tangent_line(A, circumcircle(A, B, C))
prove angle(T, A, B) = angle(A, C, B)

prove angle(T, A, B) = angle(A, B, C)
expect disproved
