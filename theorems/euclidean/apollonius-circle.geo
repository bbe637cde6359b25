# In a right triangle, the midpoints of the sides and the foot of the altitude
# on the hypotenuse lie on a circle.
theorem "The circle theorem of Apollonius"
free A, B
semifree C on perpendicular_line(A, AB)
M1 = midpoint(A, B)
M2 = midpoint(A, C)
M3 = midpoint(B, C)
H = foot(A, BC)
prove concyclic(M1, M2, M3, H)

prove concyclic(M1, M2, M3, B)
expect disproved
