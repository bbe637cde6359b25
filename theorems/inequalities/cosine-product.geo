# It is at most an eighth.
theorem "The product of the cosines"
free A, B, C
prove cos(∠CAB)*cos(∠ABC)*cos(∠BCA) <= 1/8

prove cos(∠CAB)*cos(∠ABC)*cos(∠BCA) >= 0
expect disproved
