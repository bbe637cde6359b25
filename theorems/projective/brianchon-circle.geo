# The main diagonals of a hexagon whose sides touch a circle share a point.
theorem "Brianchon, for a circle"
free O, T1
c = circle(O, T1)
semifree T2 on c
semifree T3 on c
semifree T4 on c
semifree T5 on c
semifree T6 on c
A = tangent_line(T1, c) ∩ tangent_line(T2, c)
B = tangent_line(T2, c) ∩ tangent_line(T3, c)
C = tangent_line(T3, c) ∩ tangent_line(T4, c)
D = tangent_line(T4, c) ∩ tangent_line(T5, c)
E = tangent_line(T5, c) ∩ tangent_line(T6, c)
F = tangent_line(T6, c) ∩ tangent_line(T1, c)
prove concurrent(AD, BE, CF)

prove collinear(A, O, D)
expect disproved
