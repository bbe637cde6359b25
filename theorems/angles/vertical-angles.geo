# Euclid I.15.
theorem "Vertical angles"
free A, B, C, D, E
assume between(A, E, B) and between(C, E, D)
prove ∠AEC = ∠BED

prove ∠AEC = ∠CEB
expect disproved
