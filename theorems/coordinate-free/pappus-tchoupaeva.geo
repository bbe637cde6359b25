# Pappus' theorem as eight collinearities of nine points. It needs nondegeneracy conditions,
# so ideal membership in the Grassmann algebra cannot prove it.
theorem "Pappus, as Tchoupaeva states it"
space affine 2
free A, B, C, A', B', C', P, Q, R
assume collinear(A, B, C)
assume collinear(A', B', C')
assume collinear(A, B', P)
assume collinear(A', B, P)
assume collinear(A, C', Q)
assume collinear(A', C, Q)
assume collinear(B, C', R)
assume collinear(B', C, R)
prove collinear(P, Q, R)

prove collinear(P, Q, C)
expect disproved
