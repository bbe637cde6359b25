# Euclid I.16: it exceeds each of the remote interior angles.
theorem "An exterior angle is the greater"
free A, B, C
semifree D on BC
assume between(B, C, D)
prove ∠ACD > ∠BAC and ∠ACD > ∠ABC

prove ∠ACD > ∠ACB
expect disproved
