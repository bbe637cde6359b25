# Three cevians cut the sides in the ratios x, y and z, and enclose a triangle.
theorem "Routh's ratio"
free A, B, C
scalar x, y, z
D = divide(B, C, 1/(1 + x))
E = divide(C, A, 1/(1 + y))
F = divide(A, B, 1/(1 + z))
find area(AD & BE, BE & CF, CF & AD)/area(A, B, C) in x, y, z
expect (x*y*z - 1)^2/((x*y + y + 1)*(y*z + z + 1)*(z*x + x + 1))
