# Their sum is greatest in the equilateral triangle.
theorem "The sines of the angles"
free A, B, C
prove sin(∠CAB) + sin(∠ABC) + sin(∠BCA) <= 3*sqrt(3)/2

prove sin(∠CAB) + sin(∠ABC) + sin(∠BCA) <= 2.598
expect disproved
