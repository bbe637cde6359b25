# Three equal circles through one point meet again in a triangle that is congruent to the
# triangle of their centres.
theorem "Johnson's circles"
free H, P
semifree Q, R on circle(H, P)
A = compass(Q, H, P) ∩ compass(R, H, P)
B = compass(R, H, P) ∩ compass(P, H, P)
C = compass(P, H, P) ∩ compass(Q, H, P)
assume distinct(P, Q, R)
prove congruent(A, B, C, P, Q, R)

prove congruent(A, B, C, Q, R, P)
expect disproved
