# For two triangles, with equality if they are similar.
theorem "The Neuberg-Pedoe inequality"
free A, B, C, D, E, F
X = |EF|^2*(|CA|^2 + |AB|^2 - |BC|^2)
Y = |FD|^2*(|AB|^2 + |BC|^2 - |CA|^2)
Z = |DE|^2*(|BC|^2 + |CA|^2 - |AB|^2)
prove X + Y + Z >= 16*abs(area(A, B, C)*area(D, E, F))

prove X + Y + Z >= 17*abs(area(A, B, C)*area(D, E, F))
expect disproved
