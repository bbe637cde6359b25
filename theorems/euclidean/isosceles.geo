# A triangle with two equal sides has equal angles opposite them.
theorem "The base angles of an isosceles triangle"
free B, C
semifree A on perpendicular_bisector(B, C)
prove angle(C, B, A) = angle(A, C, B)

prove angle(C, B, A) = angle(B, A, C)
expect disproved
