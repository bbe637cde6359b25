# It is to the side in the golden ratio.
theorem "The diagonal of a regular pentagon"
free O, A
B = rotate(A, O, 72)
C = rotate(B, O, 72)
find |AC|/|AB|
expect (1 + sqrt(5))/2
