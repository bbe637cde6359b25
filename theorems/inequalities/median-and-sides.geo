# A median is shorter than the mean of those sides.
theorem "A median and the sides beside it"
free A, B, C
b = |CA|
c = |AB|
ma = dist(A, midpoint(B, C))
prove ma < (b + c)/2

prove ma <= sqrt(b*c)
expect disproved
