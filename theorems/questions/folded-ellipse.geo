# The creases that bring a circle onto a point inside it touch an ellipse.
theorem "Folding a circle"
free O, F, A
semifree Q on circle(O, A)
assume inside(F, circle(O, A))
P = perpendicular_bisector(F, Q) & OQ
find locus of P
