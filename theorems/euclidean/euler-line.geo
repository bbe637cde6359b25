# The centroid lies a third of the way from the circumcentre to the orthocentre.
theorem "The Euler line"
free A, B, C
O = circumcenter(A, B, C)
G = centroid(A, B, C)
H = orthocenter(A, B, C)
prove collinear(O, G, H)
prove ratio(O, G, G, H) = 1/2

prove collinear(O, G, A)
expect disproved
