# The sides of a triangle meet those of a cevian triangle in three points of one line.
theorem "The trilinear polar"
space projective
free A, B, C, P
D = AP ∩ BC
E = BP ∩ CA
F = CP ∩ AB
X = BC ∩ EF
Y = CA ∩ FD
Z = AB ∩ DE
prove XY = XZ
prove Z on XY and harmonic(B, C, D, X)

prove P on XY
expect disproved
