# Their product is at most an eighth.
theorem "The sines of the half angles"
free A, B, C
prove sin(∠CAB/2)*sin(∠ABC/2)*sin(∠BCA/2) <= 1/8

prove sin(∠CAB/2)*sin(∠ABC/2)*sin(∠BCA/2) <= 1/9
expect disproved
