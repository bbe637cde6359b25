# It is shorter than one of the sides beside it.
theorem "The length of a cevian"
free A, B, C
semifree D on segment(B, C)
prove |AD| < |AB| or |AD| < |AC|

prove |AD| < |AB|
expect disproved
