# Lines through the two common points of two circles cut them again in parallel chords.
theorem "Reim"
free A, B, P, Q
c = circumcircle(A, B, P)
d = circumcircle(A, B, Q)
P' = AP ∩ d
Q' = BQ ∩ c
prove parallel(PQ', P'Q)

prove parallel(PQ, P'Q')
expect disproved
