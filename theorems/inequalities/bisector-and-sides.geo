# The bisector is shorter than the harmonic mean of those sides.
theorem "A bisector and the sides beside it"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
s = perimeter(A, B, C)/2
wa = dist(A, angle_bisector(C, A, B) & BC)
prove wa < 2*b*c/(b + c)
prove wa^2 <= s*(s - a)

prove wa >= b*c/(b + c)
expect disproved
