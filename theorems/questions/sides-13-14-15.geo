# A triangle with whole sides, area and inradius.
theorem "The triangle with sides 13, 14 and 15"
free A, B, C
assume |AB| = 13 and |BC| = 14 and |CA| = 15
find abs(area(A, B, C))
expect 84

find radius(incircle(A, B, C))
expect 4

find radius(circumcircle(A, B, C))
expect 65/8

find ∠ABC
expect acos(5/13)
