# The orthocentre, reflected in a side or in its midpoint, lands on the circumcircle.
theorem "Mirror images of the orthocentre"
free A, B, C
H = orthocenter(A, B, C)
prove concyclic(A, B, C, reflect(H, BC))
prove concyclic(A, B, C, reflect(H, midpoint(B, C)))

prove concyclic(A, B, C, reflect(H, A))
expect disproved
