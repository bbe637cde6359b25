# An altitude bisects the angle of the triangle that the feet of the altitudes form.
theorem "The orthic triangle"
free A, B, C
D = foot(A, BC)
E = foot(B, CA)
F = foot(C, AB)
prove angle(F, D, A) = angle(A, D, E)

prove dist2(D, E) = dist2(D, F)
expect disproved
