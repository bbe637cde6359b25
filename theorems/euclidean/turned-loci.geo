# A rotation keeps contact, and two quarter turns are a reflection in the centre.
theorem "Turned loci"
free O, A, P
c = circle(O, A)
l = tangent_line(A, c)
prove tangent(rotate(l, P, 60), rotate(c, P, 60))
prove rotate(rotate(l, P, 90), P, 90) = reflect(l, P)
prove rotate(rotate(c, P, 90), P, 90) = reflect(c, P)

prove tangent(rotate(l, P, 60), rotate(c, P, -60))
expect disproved
