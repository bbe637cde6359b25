# The length of a cevian, from two sides and the parts of the third.
theorem "Finding Stewart's formula"
free A, B, C
semifree D on segment(B, C)
b = |CA|
c = |AB|
m = |BD|
n = |DC|
find |AD|^2 in b, c, m, n
expect (b^2*m + c^2*n)/(m + n) - m*n
