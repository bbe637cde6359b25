# The square on the hypotenuse is the sum of the squares on the legs.
theorem "Pythagoras"
free A, B, C
assume perpendicular(CA, CB)
prove dist2(A, B) = dist2(A, C) + dist2(B, C)

prove dist2(A, C) = dist2(A, B) + dist2(B, C)
expect disproved
