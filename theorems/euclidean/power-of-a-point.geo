# The product of the distances from a point to a circle is the same along any line.
theorem "The power of a point"
free A, B, C
semifree D on circumcircle(A, B, C)
P = AB ∩ CD
prove dist(P, A) * dist(P, B) = dist(P, C) * dist(P, D)

prove dist2(P, A) * dist2(P, C) = dist2(P, B) * dist2(P, D)
expect disproved
