theorem "The angle between an altitude and a bisector"
free A, B, C
assume ∠ABC > ∠ACB
H = foot(A, BC)
D = angle_bisector(B, A, C) & BC
prove ∠HAD = (∠ABC - ∠ACB)/2

prove ∠HAD = ∠ABC - ∠ACB
expect disproved
