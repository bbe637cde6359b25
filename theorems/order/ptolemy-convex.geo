# For a convex quadrilateral in a circle.
theorem "Ptolemy's theorem, as it is taught"
free A, B, C
semifree D on circumcircle(A, B, C)
assume convex(A, B, C, D)
prove |AC|*|BD| = |AB|*|CD| + |BC|*|AD|

prove |AB|*|CD| = |AC|*|BD| + |BC|*|AD|
expect disproved
