# Pappus' theorem with the two collinearities as hypotheses. Fuchs and Théry ask that each
# intersection be a point, which the assumptions with != spell out.
theorem "Pappus, as Fuchs and Théry state it"
free A, B, C, A', B', C'
assume collinear(A, B, C)
assume collinear(A', B', C')
assume AB' != A'B
assume BC' != B'C
assume CA' != C'A
P = AB' ∩ A'B
Q = BC' ∩ B'C
R = CA' ∩ C'A
prove collinear(P, Q, R)

prove collinear(P, Q, C)
expect disproved
