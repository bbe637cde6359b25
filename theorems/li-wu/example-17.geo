# The harmonic conjugate B of P8 does not depend on the quadrangle that constructs it.
theorem "Li and Wu, Example 17: harmonic points"
free P1, P2, P3, P4, P5
P6 = P1P2 ∩ P3P4
P7 = P2P3 ∩ P1P4
P8 = P6P7 ∩ P1P3
semifree P9 on P5P8
P0 = P7P9 ∩ P5P6
A = P6P9 ∩ P5P7
B = P6P7 ∩ P2P4
prove collinear(P0, A, B)

prove collinear(P9, A, B)
expect disproved
