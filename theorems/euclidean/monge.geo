# The outer common tangents of three circles, taken in pairs, meet on one line. So do those of
# one pair and the inner tangents of the other two.
theorem "Monge's three circles"
free O, P, Q
scalar r, s, t
c = circle(O, r)
d = circle(P, s)
e = circle(Q, t)
prove collinear(exsimilicenter(c, d), exsimilicenter(d, e), exsimilicenter(e, c))
prove collinear(exsimilicenter(c, d), insimilicenter(d, e), insimilicenter(e, c))

prove collinear(insimilicenter(c, d), insimilicenter(d, e), insimilicenter(e, c))
expect disproved
