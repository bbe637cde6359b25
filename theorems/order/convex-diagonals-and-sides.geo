# The diagonals of a convex quadrilateral are together longer than two opposite sides.
theorem "Diagonals and opposite sides"
free A, B, C, D
assume convex(A, B, C, D)
prove |AC| + |BD| > |AB| + |CD|

prove |AC| + |BD| > |AB| + |BC|
expect disproved
