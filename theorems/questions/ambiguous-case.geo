# Two sides and an angle that is not between them: two triangles fit.
theorem "The ambiguous case"
free A, B, C
assume ∠BAC = 30 and |AB| = 8 and |BC| = 5
find |AC|
expect 4*sqrt(3) - 3 or 4*sqrt(3) + 3
