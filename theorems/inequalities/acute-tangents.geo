# Their sum is least in the equilateral triangle.
theorem "The tangents of an acute triangle"
free A, B, C
assume acute(A, B, C)
prove tan(∠CAB) + tan(∠ABC) + tan(∠BCA) >= 3*sqrt(3)

prove tan(∠CAB) + tan(∠ABC) + tan(∠BCA) >= 5.2
expect disproved
