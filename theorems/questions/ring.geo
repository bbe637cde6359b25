# A chord of the outer circle that touches the inner one fixes the area between them.
theorem "The area of a ring"
free O, A, B
assume |OA| = |OB| and |AB| = 10
find area(circle(O, A)) - area(circle(O, midpoint(A, B)))
expect 25*pi
