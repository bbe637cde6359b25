# If a hexagon's vertices alternate between two lines, its opposite sides meet on a line.
theorem "Pappus"
free A, B, A', B'
semifree C on AB
semifree C' on A'B'
P = AB' ∩ A'B
Q = AC' & A'C                  # & is ∩ in ASCII
R = intersect(line(B, C'), line(B', C))
prove collinear(P, Q, R)
