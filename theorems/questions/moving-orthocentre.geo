# As a vertex runs parallel to the base, the orthocentre runs along a parabola.
theorem "The orthocentre under a moving vertex"
A = point(-1, 0)
B = point(1, 0)
semifree C on line(point(0, 1), point(1, 1))
H = orthocenter(A, B, C)
find locus of H
