# The nine-point circle touches the incircle and each excircle.
theorem "Feuerbach"
free A, B, C
I = incenter(A, B, C)
J = excenter(A, B, C)
nine = circumcircle(midpoint(B, C), midpoint(C, A), midpoint(A, B))
incircle = circle(I, foot(I, BC))
prove tangent(nine, incircle)
prove tangent(nine, circle(J, foot(J, BC)))

prove tangent(circumcircle(A, B, C), incircle)
expect disproved
