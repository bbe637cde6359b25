# From a point inside, the distances to the vertices lie between half the perimeter and the whole.
theorem "A point inside and the perimeter"
free A, B, C, P
assume inside(P, A, B, C)
prove perimeter(A, B, C)/2 < |PA| + |PB| + |PC| < perimeter(A, B, C)

prove |PA| + |PB| + |PC| < 2*perimeter(A, B, C)/3
expect disproved
