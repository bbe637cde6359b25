# They add up to at most the square of the semiperimeter.
theorem "The squares of the bisectors"
free A, B, C
s = perimeter(A, B, C)/2
wa = dist(A, angle_bisector(C, A, B) & BC)
wb = dist(B, angle_bisector(A, B, C) & CA)
wc = dist(C, angle_bisector(B, C, A) & AB)
prove wa^2 + wb^2 + wc^2 <= s^2

prove wa^2 + wb^2 + wc^2 < s^2
expect disproved
