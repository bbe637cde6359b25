# It runs along the mirror image of the circumcircle in AB.
theorem "The orthocentre of an inscribed triangle"
free A, B, D
semifree C on circumcircle(A, B, D)
H = orthocenter(A, B, C)
find locus of H
