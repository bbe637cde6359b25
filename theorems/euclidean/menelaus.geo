# A line divides the sides of a triangle in ratios whose product is -1.
theorem "Menelaus"
free A, B, C
semifree D on BC
semifree E on CA
F = DE ∩ AB
prove ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = -1

prove ratio(B, D, D, C) * ratio(C, E, E, A) * ratio(A, F, F, B) = 1
expect disproved
