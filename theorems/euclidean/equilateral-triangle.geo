# Two circles, each through the centre of the other, meet at the apex of an equilateral triangle.
# Either of the two common points will do.
theorem "Euclid's equilateral triangle"
free A, B
C = circle(A, B) ∩ circle(B, A)
prove dist2(C, A) = dist2(C, B)
prove angle(B, A, C) = 60 or angle(B, A, C) = -60

prove perpendicular(CA, CB)
expect disproved
