# The converse of the crossbar theorem: a ray through the opposite side stays within the angle.
theorem "A ray within an angle"
free A, B, C
assume counterclockwise(A, B, C)
semifree D on segment(B, C)
semifree P on ray(A, D)
prove counterclockwise(A, B, P) and counterclockwise(A, P, C)

prove counterclockwise(A, C, P)
expect disproved
