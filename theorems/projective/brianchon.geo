# Six lines touch a conic when the main diagonals of their hexagon share a point.
# This does not depend on their order: here the sides BC and CD change places.
theorem "Brianchon, by incidences alone"
free A, B, C, D, E
O = AD ∩ BE
semifree F on CO
B' = AB ∩ CD
D' = BC ∩ DE
prove concurrent(AD', B'E, CF)

prove concurrent(AB', D'E, CF)
expect disproved
