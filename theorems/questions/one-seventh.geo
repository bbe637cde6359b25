# Cevians to the first thirds of the sides enclose a seventh of the triangle.
theorem "The seventh of a triangle"
free A, B, C
D = divide(B, C, 1/3)
E = divide(C, A, 1/3)
F = divide(A, B, 1/3)
find area(AD & BE, BE & CF, CF & AD)/area(A, B, C)
expect 1/7
