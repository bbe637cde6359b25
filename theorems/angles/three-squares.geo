# Three unit squares stand in a row. From the three lower corners on the right, the upper left
# corner is seen at angles that make a right angle together.
theorem "The three squares"
O = point(0, 0)
P = point(0, 1)
A = point(1, 0)
B = point(2, 0)
C = point(3, 0)
prove ∠OAP + ∠OBP + ∠OCP = 90
prove ∠OBP = atan(1/2) and 2*∠OCP = asin(3/5)

# The angle at C is close to 1/3 in radians, and no more.
prove ∠OCP*pi/180 = 1/3
expect disproved
