# The squares of the sides add up to at least those of the diagonals.
theorem "Euler's quadrilateral inequality"
free A, B, C, D
prove |AB|^2 + |BC|^2 + |CD|^2 + |DA|^2 >= |AC|^2 + |BD|^2

prove |AB|^2 + |BC|^2 + |CD|^2 + |DA|^2 > |AC|^2 + |BD|^2
expect disproved
