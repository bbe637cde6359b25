# The bisector from A, in the three sides.
theorem "The length of a bisector"
free A, B, C
D = angle_bisector(B, A, C) & BC
a = |BC|
b = |CA|
c = |AB|
find |AD|^2 in a, b, c
expect b*c*(1 - a^2/(b + c)^2)
