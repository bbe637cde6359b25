# Raise squares on the sides CA and CB. The midpoint of their corners opposite C
# does not depend on C.
theorem "Bottema"
free A, B, C
D = rotate(C, A, 90)
E = rotate(C, B, -90)
M = midpoint(D, E)
prove M = rotate(B, midpoint(A, B), 90)

prove M = rotate(A, midpoint(A, B), 90)
expect disproved
