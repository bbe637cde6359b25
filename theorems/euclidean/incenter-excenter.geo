# The bisector at A meets the circumcircle again at the centre of a circle through B, C,
# the incentre and the excentre opposite A.
theorem "The incentre-excentre lemma"
free A, B, C
I = incenter(A, B, C)
M = AI ∩ circumcircle(A, B, C)
prove dist2(M, I) = dist2(M, B)
prove M = midpoint(I, excenter(A, B, C))

prove dist2(M, I) = dist2(I, A)
expect disproved
