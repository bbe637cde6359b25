# The internal bisectors share a point, and so do one internal and two external ones.
theorem "The angle bisectors of a triangle"
free A, B, C
prove concurrent(angle_bisector(C, A, B), angle_bisector(A, B, C), angle_bisector(B, C, A))
prove concurrent(angle_bisector(C, A, B), external_bisector(A, B, C), external_bisector(B, C, A))

prove concurrent(angle_bisector(C, A, B), angle_bisector(A, B, C), external_bisector(B, C, A))
expect disproved
