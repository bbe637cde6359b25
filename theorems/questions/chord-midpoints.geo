# The chords from one point have their midpoints on a circle of half the size.
theorem "The midpoints of chords"
free O, A
semifree B on circle(O, A)
M = midpoint(A, B)
find locus of M
