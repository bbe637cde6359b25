# Two chords pass through the midpoint M of a third. The lines that join their ends
# cut the third at equal distances from M.
theorem "The butterfly theorem"
free O, A
c = circle(O, A)
semifree B on c
semifree C on c
semifree M on AB
D = CM ∩ c
chord = perpendicular_line(M, OM)
X = AC ∩ chord
Y = BD ∩ chord
prove M = midpoint(X, Y)

prove M = midpoint(X, AD ∩ chord)
expect disproved
