# It lies inside, and the feet of the altitudes lie on the sides.
theorem "The orthocentre of an acute triangle"
free A, B, C
assume acute(A, B, C)
H = orthocenter(A, B, C)
prove inside(H, A, B, C)
prove between(B, foot(A, BC), C)

prove inside(H, incircle(A, B, C))
expect disproved
