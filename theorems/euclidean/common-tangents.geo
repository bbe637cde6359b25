# An outer and an inner common tangent of two circles meet on the circle that has the line
# of centres as its diameter.
theorem "Common tangents"
free O, A, W, B
c = circle(O, A)
d = circle(W, B)
P = common_tangent(c, d) ∩ inner_tangent(c, d)
prove P on diameter_circle(O, W)

prove P on radical_axis(c, d)
expect disproved
