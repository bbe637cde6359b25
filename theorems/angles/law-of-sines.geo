# Each side is the diameter of the circumcircle times the sine of the opposite angle.
theorem "The law of sines"
free A, B, C
R = radius(circumcircle(A, B, C))
prove |BC| = 2*R*sin(∠BAC)

prove |BC| = 2*R*tan(∠BAC/2)
expect disproved
