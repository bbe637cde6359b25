# The products of the sides in pairs bound the area.
theorem "Gordon's inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
K = abs(area(A, B, C))
prove a*b + b*c + c*a >= 4*sqrt(3)*K

prove a*b + b*c + c*a >= 7*K
expect disproved
