# Euclid I.24: with equal arms, the wider angle has the longer base.
theorem "The hinge theorem"
free A, B, C
semifree D on circle(A, C)
assume ∠BAC > ∠BAD
prove |BC| > |BD|

prove |BC| > |CD|
expect disproved
