# It lies inside just when the triangle is acute.
theorem "The circumcentre of an acute triangle"
free A, B, C
O = circumcenter(A, B, C)
prove inside(O, A, B, C) iff acute(A, B, C)

prove same_side(O, A, BC) iff acute(A, B, C)
expect disproved
