# Two sides of a triangle are together longer than the third.
theorem "The triangle inequality"
free A, B, C
prove |AB| + |BC| > |AC|

prove |AB| + |BC| > 1.000001*|AC|
expect disproved
