# The distances to the vertices of an equilateral triangle obey the triangle inequality.
theorem "Pompeiu's inequality"
free A, B, P
C = rotate(B, A, 60)
prove |PA| <= |PB| + |PC|

prove |PA| < |PB| + |PC|
expect disproved
