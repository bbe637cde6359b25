# The diagonal points of a complete quadrangle are not on one line.
theorem "Li and Wu, Example 23: Fano's axiom"
free P1, P2, P3, P4
P5 = P1P2 ∩ P3P4
P6 = P2P3 ∩ P1P4
P7 = P1P3 ∩ P2P4
prove not collinear(P5, P6, P7)

prove collinear(P5, P6, P7)
expect disproved
