# For a given perimeter, the equilateral triangle has the greatest area.
theorem "The isoperimetric inequality for triangles"
free A, B, C
s = perimeter(A, B, C)/2
K = abs(area(A, B, C))
prove s^2 >= 3*sqrt(3)*K

prove s^2 >= 5.2*K
expect disproved
