# On the circle of an equilateral triangle, the longest distance is the sum of the others.
theorem "Van Schooten's theorem"
free A, B
C = rotate(B, A, 60)
semifree P on circumcircle(A, B, C)
assume opposite_sides(P, A, BC)
prove |PA| = |PB| + |PC|

prove |PB| = |PA| + |PC|
expect disproved
