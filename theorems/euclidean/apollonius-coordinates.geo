# In a right triangle with its legs on the axes, the foot of the altitude lies on the circle
# through the midpoints of the sides.
theorem "The circle theorem of Apollonius, in coordinates"
space euclidean
scalar u1, u2
A = point(0, 0)
B = point(u1, 0)
C = point(0, u2)
M1 = midpoint(A, B)
M2 = midpoint(A, C)
M3 = midpoint(B, C)
H = foot(A, BC)
O = circumcenter(M1, M2, M3)
prove dist2(H, O) = dist2(M1, O)
prove O = point(u1/4, u2/4)

prove dist2(B, O) = dist2(M1, O)
expect disproved
