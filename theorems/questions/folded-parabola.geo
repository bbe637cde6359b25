# The creases that bring a line onto a point touch a parabola.
theorem "Folding a line"
free F, A, B
semifree Q on AB
P = perpendicular_bisector(F, Q) & perpendicular_line(Q, AB)
find locus of P
