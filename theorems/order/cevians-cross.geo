# Cevians to points of two sides meet inside the triangle.
theorem "Two cevians cross"
free A, B, C
semifree D on segment(B, C)
semifree E on segment(C, A)
prove inside(AD & BE, A, B, C)

prove inside(AD & BE, D, E, C)
expect disproved
