theorem "The area by two sides and their angle"
free A, B, C
prove abs(area(A, B, C)) = |AB|*|AC|*sin(∠BAC)/2

prove abs(area(A, B, C)) = |AB|*|AC|*sin(∠ABC)/2
expect disproved
