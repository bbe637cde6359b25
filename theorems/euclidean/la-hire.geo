# If Q lies on the polar of P, then P lies on the polar of Q.
theorem "La Hire"
free O, A, P
c = circle(O, A)
semifree Q on perpendicular_line(invert(P, c), OP)
prove P on perpendicular_line(invert(Q, c), OQ)

prove perpendicular(PQ, OQ)
expect disproved
