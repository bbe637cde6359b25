# It lies on each median, between its ends.
theorem "The centroid is inside"
free A, B, C
assume not collinear(A, B, C)
G = centroid(A, B, C)
prove inside(G, A, B, C)

prove inside(circumcenter(A, B, C), A, B, C)
expect disproved
