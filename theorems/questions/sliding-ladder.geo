# A rung of a ladder that slides down a wall runs along an ellipse.
theorem "The sliding ladder"
O = point(0, 0)
semifree A on line(O, point(1, 0))
B = line(O, point(0, 1)) & circle(A, 5)
P = divide(A, B, 2/5)
find locus of P
