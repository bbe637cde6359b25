# Euclid III.20.
theorem "The angle at the centre is twice that on the circle"
free O, A
semifree B, C on circle(O, A)
assume same_side(C, O, AB)
prove ∠AOB = 2*∠ACB

prove ∠AOB = 3*∠ACB
expect disproved
