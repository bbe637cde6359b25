# The mirror images, in the three sides, of a line through the orthocentre meet on the circumcircle.
theorem "The anti-Steiner point"
define mirrored(l, X, Y) = reflect(l, XY)
free A, B, C, P
H = orthocenter(A, B, C)
prove concurrent(mirrored(HP, A, B), mirrored(HP, B, C), mirrored(HP, C, A))
prove H on reflect(circumcircle(A, B, C), BC)

prove concurrent(mirrored(AP, A, B), mirrored(AP, B, C), mirrored(AP, C, A))
expect disproved
