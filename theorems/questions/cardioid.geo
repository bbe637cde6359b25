# The feet of the perpendiculars from a point of a circle to its tangents.
theorem "The cardioid"
O = point(0, 0)
A = point(1, 0)
semifree T on circle(O, A)
P = foot(A, perpendicular_line(T, OT))
find locus of P
