# The parabolas y = x^2 and y^2 = 2x, by which Menaechmus doubled the cube.
theorem "Doubling the cube"
s = root(t^3 - 2, 1)
P = point(s, s^2)
prove y(P)^2 = 2*x(P)

prove y(P)^2 = 3*x(P)
expect disproved
