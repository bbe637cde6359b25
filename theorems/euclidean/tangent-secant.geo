# The square of a tangent from P is the power of P, and its point of contact is on the polar of P.
theorem "The length of a tangent"
free O, A, P
c = circle(O, A)
T = touch_point(P, c)
prove dist2(P, T) = dist2(P, O) - radius(c)^2
prove invert(P, c) = polar(P, c) ∩ OP

prove dist2(P, T) = dist2(P, O) + radius(c)^2
expect disproved
