# Their sum is at most 3/2, and comes near 1.
theorem "The cosines of the angles"
free A, B, C
prove 1 < cos(∠CAB) + cos(∠ABC) + cos(∠BCA) <= 3/2

prove cos(∠CAB) + cos(∠ABC) + cos(∠BCA) > 1.001
expect disproved
