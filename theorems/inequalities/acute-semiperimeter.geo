# In an acute triangle the semiperimeter exceeds 2R + r, which a right one attains.
theorem "Ciamberlini's inequality"
free A, B, C
s = perimeter(A, B, C)/2
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
assume acute(A, B, C)
prove s > 2*R + r

prove s > 2*R + 1.01*r
expect disproved
