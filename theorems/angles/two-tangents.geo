theorem "The angle between two tangents"
free O, A
c = circle(O, A)
semifree B on c
P = tangent_line(A, c) & tangent_line(B, c)
prove ∠APB + ∠AOB = 180

prove 2*∠APB + ∠AOB = 180
expect disproved
