# The product of the diagonals is at most the sum of the products of opposite sides.
theorem "Ptolemy's inequality"
free A, B, C, D
prove |AC|*|BD| <= |AB|*|CD| + |BC|*|AD|

prove |AC|*|BD| < |AB|*|CD| + |BC|*|AD|
expect disproved
