# The incentre lies in the disc with the diameter GH.
theorem "The incentre and Euler's line"
free A, B, C
O = circumcenter(A, B, C)
I = incenter(A, B, C)
H = orthocenter(A, B, C)
G = centroid(A, B, C)
prove |IG|^2 + |IH|^2 <= |GH|^2

prove |IG| <= |OG|/2
expect disproved
