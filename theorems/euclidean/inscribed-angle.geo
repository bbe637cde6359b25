# A chord is seen from the centre at twice the angle at which it is seen from the circle.
theorem "The inscribed angle theorem"
free O, A
c = circle(O, A)
semifree B on c
semifree C on c
semifree D on c
prove angle(A, O, B) = 2*angle(A, C, B)
prove angle(A, C, B) = angle(A, D, B)

prove angle(A, C, B) = angle(B, D, A)
expect disproved
