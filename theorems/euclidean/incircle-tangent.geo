# The circle about the incentre that touches one side touches the others.
theorem "The incircle"
free A, B, C
prove tangent(BC, incircle(A, B, C))

prove tangent(line(midpoint(A, B), midpoint(A, C)), incircle(A, B, C))
expect disproved
