# The squares of the sides bound the area. The false constant is too large by a millionth.
theorem "Weitzenböck's inequality"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
K = abs(area(A, B, C))
prove a^2 + b^2 + c^2 >= 4*sqrt(3)*K

prove a^2 + b^2 + c^2 >= 4.000004*sqrt(3)*K
expect disproved
