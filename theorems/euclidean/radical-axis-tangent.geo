# The radical axis of two circles halves their common tangent.
theorem "The radical axis halves a common tangent"
free O, A, W, B
c = circle(O, A)
d = circle(W, B)
S = any_intersection(contact_chord(c, d), c)
T = foot(W, perpendicular_line(S, OS))
prove T on d
prove midpoint(S, T) on radical_axis(c, d)

prove midpoint(O, W) on radical_axis(c, d)
expect disproved
