# The common chords of three circles, taken in pairs, share a point.
theorem "The radical centre"
free A, B, C, E
semifree D on circumcircle(A, B, C)
d = circumcircle(A, B, E)
F = d ∩ circumcircle(C, D, E)
prove concurrent(AB, CD, EF)

prove concurrent(AC, BD, EF)
expect disproved
