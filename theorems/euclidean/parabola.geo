# Parallel chords of the parabola y = x² have their midpoints on a parallel to its axis.
theorem "Parallel chords of a parabola"
scalar a, b, t
A = point(a, a^2)
B = point(b, b^2)
C = point(a + t, (a + t)^2)
D = point(b - t, (b - t)^2)
prove parallel_segments(A, B, C, D)
prove x(midpoint(A, B)) = x(midpoint(C, D))

prove y(midpoint(A, B)) = y(midpoint(C, D))
expect disproved
