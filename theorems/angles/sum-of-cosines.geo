theorem "The sum of the cosines of a triangle"
free A, B, C
R = radius(circumcircle(A, B, C))
r = radius(incircle(A, B, C))
prove cos(∠BAC) + cos(∠ABC) + cos(∠ACB) = 1 + r/R

prove cos(∠BAC) + cos(∠ABC) + cos(∠ACB) = 3/2
expect disproved
