# Euclid I.6.
theorem "Equal angles face equal sides"
free A, B, C
assume ∠ABC = ∠ACB
prove |AB| = |AC|

prove |AB| = |BC|
expect disproved
