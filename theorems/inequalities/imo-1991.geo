# The incentre divides the bisectors. A quarter is approached.
theorem "IMO 1991, problem 1"
free A, B, C
wa = dist(A, angle_bisector(C, A, B) & BC)
wb = dist(B, angle_bisector(A, B, C) & CA)
wc = dist(C, angle_bisector(B, C, A) & AB)
I = incenter(A, B, C)
prove 1/4 < |IA|*|IB|*|IC|/(wa*wb*wc) <= 8/27

prove |IA|*|IB|*|IC|/(wa*wb*wc) > 0.251
expect disproved
