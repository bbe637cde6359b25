# The theorem of Pythagoras, for any angle.
theorem "The law of cosines"
free A, B, C
prove |BC|^2 = |AB|^2 + |AC|^2 - 2*|AB|*|AC|*cos(∠BAC)
prove ∠BAC = acos((|AB|^2 + |AC|^2 - |BC|^2)/(2*|AB|*|AC|))

prove |BC|^2 = |AB|^2 + |AC|^2 + 2*|AB|*|AC|*cos(∠BAC)
expect disproved
