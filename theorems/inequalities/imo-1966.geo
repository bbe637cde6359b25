# Of the three corners that an inscribed triangle cuts off, one is at most a quarter.
theorem "IMO 1966, problem 6"
free A, B, C
semifree K on segment(B, C)
semifree L on segment(C, A)
semifree M on segment(A, B)
T = area(A, B, C)
prove area(A, M, L)/T <= 1/4 or area(B, K, M)/T <= 1/4 or area(C, L, K)/T <= 1/4

prove area(A, M, L)/T <= 1/5 or area(B, K, M)/T <= 1/5 or area(C, L, K)/T <= 1/5
expect disproved
