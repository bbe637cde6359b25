# A diameter is seen at a right angle from any point of its circle.
theorem "Thales"
free O, A
B = reflect(A, O)
semifree C on circle(O, A)
prove perpendicular(CA, CB)
prove angle(A, C, B) = 90

prove perpendicular(CO, AB)
expect disproved
