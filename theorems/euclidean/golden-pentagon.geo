# The diagonal d and the side s of a regular pentagon satisfy d^2 = s^2 + s*d.
theorem "The golden ratio in a regular pentagon"
free O, A
B = rotate(A, O, 72)
C = rotate(B, O, 72)
s = dist(A, B)
d = dist(A, C)
prove d^2 = s^2 + s*d

prove d^2 = 3*s^2
expect disproved
