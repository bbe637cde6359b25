# In an acute triangle it is the orthocentre.
theorem "The incentre of the orthic triangle"
free A, B, C
assume acute(A, B, C)
D = foot(A, BC)
E = foot(B, CA)
F = foot(C, AB)
prove incenter(D, E, F) = orthocenter(A, B, C)

prove incenter(D, E, F) = incenter(A, B, C)
expect disproved
