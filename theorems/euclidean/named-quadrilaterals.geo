# The midpoints of the sides of a kite make a rectangle, and theirs make a rhombus.
theorem "Midpoints of named quadrilaterals"
free A, B, C
D = reflect(B, AC)
P = midpoint(A, B)
Q = midpoint(B, C)
R = midpoint(C, D)
S = midpoint(D, A)
prove kite(A, B, C, D)
prove parallelogram(P, Q, R, S)
prove rectangle(P, Q, R, S)
prove rhombus(midpoint(P, Q), midpoint(Q, R), midpoint(R, S), midpoint(S, P))

prove square(P, Q, R, S)
expect disproved
