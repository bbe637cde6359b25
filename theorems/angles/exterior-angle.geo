# Euclid I.32 and I.16.
theorem "An exterior angle is the sum of the two opposite ones"
free A, B, C, D
assume between(B, C, D)
prove ∠ACD = ∠CAB + ∠ABC
prove ∠ACD > ∠ABC

prove ∠ACD = ∠CAB + ∠ACB
expect disproved
