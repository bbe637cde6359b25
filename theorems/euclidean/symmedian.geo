# The line from A to the meet of the circumcircle's tangents at B and C
# mirrors the median in the bisector at A.
theorem "The symmedian"
free A, B, C
c = circumcircle(A, B, C)
T = tangent_line(B, c) ∩ tangent_line(C, c)
M = midpoint(B, C)
prove angle(B, A, T) = angle(M, A, C)

prove collinear(A, M, T)
expect disproved
