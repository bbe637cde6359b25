# The product of the sides bounds the area.
theorem "The inequality of Pólya and Szegő"
free A, B, C
a = |BC|
b = |CA|
c = |AB|
K = abs(area(A, B, C))
prove (4*K/sqrt(3))^3 <= (a*b*c)^2

prove (7*K/3)^3 <= (a*b*c)^2
expect disproved
