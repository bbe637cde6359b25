# If a hexagon's vertices alternate between two lines and two pairs of opposite sides
# are parallel, so is the third.
theorem "The affine Pappus theorem"
space affine
free A, B, C, A', B', C'
assume collinear(A, B, C)
assume collinear(A', B', C')
assume parallel(AB', A'B)
assume parallel(BC', B'C)
prove parallel(AC', A'C)

prove parallel(AA', CC')
expect disproved
