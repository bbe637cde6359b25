# The centre of a circle is the orthocentre of the diagonal triangle of an inscribed quadrangle.
theorem "Brocard"
free O, A
c = circle(O, A)
semifree B on c
semifree C on c
semifree D on c
P = AB ∩ CD
Q = AD ∩ BC
R = AC ∩ BD
prove perpendicular(OP, QR)

prove perpendicular(OP, AD)
expect disproved
