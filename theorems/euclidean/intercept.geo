# A parallel to one side of a triangle divides the other two in the same ratio.
theorem "The intercept theorem"
free A, B, C
semifree D on AB
E = parallel_line(D, BC) ∩ AC
prove ratio(A, D, A, B) = ratio(A, E, A, C)
prove similar(A, D, E, A, B, C)

prove similar(A, E, D, A, B, C)
expect disproved
