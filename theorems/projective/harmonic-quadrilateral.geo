# Each diagonal of a complete quadrilateral is divided harmonically by the other two.
theorem "The harmonic property of the complete quadrilateral"
free A, B, C, D
E = AB ∩ CD
F = AD ∩ BC
P = EF ∩ AC
Q = EF ∩ BD
prove harmonic(E, F, P, Q)

prove harmonic(E, P, F, Q)
expect disproved
