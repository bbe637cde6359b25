# Pappus' theorem fails once C' leaves the line A'B'.
theorem "Pappus with a point off its line"
free A, B, A', B', C'
semifree C on AB
P = AB' ∩ A'B
Q = AC' ∩ A'C
R = BC' ∩ B'C
prove collinear(P, Q, R)
expect disproved
