# The shortest way between two points that touches a line is that of light.
theorem "Heron's shortest path"
free A, B, U, V
assume same_side(A, B, UV)
semifree P on UV
M = line(A, reflect(B, UV)) & UV
prove |AP| + |PB| >= |AM| + |MB|

prove |AP| >= |AM|
expect disproved
