# In an acute triangle, the distances of the circumcentre to the sides add up to R + r.
theorem "Carnot's theorem"
free A, B, C
assume acute(A, B, C)
O = circumcenter(A, B, C)
r = radius(incircle(A, B, C))
prove dist(O, BC) + dist(O, CA) + dist(O, AB) = |OA| + r

prove dist(O, BC) + dist(O, CA) + dist(O, AB) = |OA| + 2*r
expect disproved
