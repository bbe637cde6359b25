# The planes through a point and each side of a skew quadrilateral cut the opposite sides
# in four points of one plane.
theorem "Ceva for a skew quadrilateral"
space projective 3
free A, B, C, D, O
P = AB ∩ plane(O, C, D)
Q = BC ∩ plane(O, D, A)
R = CD ∩ plane(O, A, B)
S = DA ∩ plane(O, B, C)
prove [P Q R S] = 0

prove [P Q R A] = 0
expect disproved
