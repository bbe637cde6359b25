theorem "The angles of the orthic triangle"
free A, B, C
assume acute(A, B, C)
D = foot(A, BC)
E = foot(B, CA)
F = foot(C, AB)
prove ∠EDF = 180 - 2*∠BAC

prove ∠EDF = ∠BAC
expect disproved
