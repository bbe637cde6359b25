# Euclid I.18.
theorem "The greater side faces the greater angle"
free A, B, C
assume |AB| > |AC|
prove ∠ACB > ∠ABC

prove ∠ACB > ∠BAC
expect disproved
