# The area of a triangle from the lengths of its sides.
theorem "Heron"
free A, B, C
a = dist(B, C)
b = dist(C, A)
c = dist(A, B)
s = (a + b + c) / 2
prove area(A, B, C)^2 = s * (s - a) * (s - b) * (s - c)

prove area(A, B, C)^2 = s * (s - a) * (s - b) * (s + c)
expect disproved
