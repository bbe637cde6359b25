# Euclid III.21.
theorem "Angles in the same segment"
free A, B, C
semifree D on arc(A, C, B)
prove ∠ACB = ∠ADB

prove ∠ACB + ∠ADB = 180
expect disproved
