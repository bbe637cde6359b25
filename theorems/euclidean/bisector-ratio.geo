# The bisector of an angle divides the opposite side in the ratio of the adjacent sides.
theorem "The angle bisector theorem"
free A, B, C
D = angle_bisector(B, A, C) ∩ BC
prove ratio(B, D, D, C) = dist(A, B) / dist(A, C)

prove ratio(B, D, D, C) = dist2(A, B) / dist2(A, C)
expect disproved
