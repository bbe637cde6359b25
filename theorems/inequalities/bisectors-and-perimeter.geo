# The bisectors add up to at most √3 semiperimeters.
theorem "The bisectors and the perimeter"
free A, B, C
s = perimeter(A, B, C)/2
wa = dist(A, angle_bisector(C, A, B) & BC)
wb = dist(B, angle_bisector(A, B, C) & CA)
wc = dist(C, angle_bisector(B, C, A) & AB)
prove wa + wb + wc <= sqrt(3)*s

prove wa + wb + wc <= 1.7*s
expect disproved
