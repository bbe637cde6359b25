# Swapping the last two points inverts a cross ratio; swapping the middle two takes it from 1.
theorem "Permutations of a cross ratio"
free A, B
semifree C on AB
semifree D on AB
prove cross_ratio(A, B, C, D) * cross_ratio(A, B, D, C) = 1
prove cross_ratio(A, B, C, D) + cross_ratio(A, C, B, D) = 1

prove cross_ratio(A, B, C, D) + cross_ratio(A, B, D, C) = 1
expect disproved
