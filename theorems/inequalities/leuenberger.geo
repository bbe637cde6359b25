# The reciprocals of the sides lie between those of the two radii.
theorem "Leuenberger's inequalities"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove sqrt(3)/R <= 1/a + 1/b + 1/c <= sqrt(3)/(2*r)

prove 2/R <= 1/a + 1/b + 1/c
expect disproved
