# The angles of a triangle sum to a straight angle.
theorem "The angles of a triangle"
free A, B, C
prove angle(B, A, C) + angle(C, B, A) + angle(A, C, B) = 180

prove angle(B, A, C) + angle(C, B, A) + angle(A, C, B) = 90
expect disproved
