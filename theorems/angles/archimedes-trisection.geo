# Proposition 8 of the Book of Lemmas.
theorem "Archimedes' trisection"
free O, A, D
semifree B, C on circle(O, A)
assume between(A, O, D) and between(B, C, D) and |CD| = |OA|
prove ∠AOB = 3*∠ADB

prove ∠AOB = 2*∠ADB
expect disproved
