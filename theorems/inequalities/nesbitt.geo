# The lower bound is attained, and the upper one only approached.
theorem "Nesbitt's inequality in a triangle"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
prove 3/2 <= a/(b + c) + b/(c + a) + c/(a + b)
prove a/(b + c) + b/(c + a) + c/(a + b) < 2

prove a/(b + c) + b/(c + a) + c/(a + b) < 1.999
expect disproved
