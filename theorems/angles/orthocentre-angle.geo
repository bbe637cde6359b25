theorem "The angle at the orthocentre of an acute triangle"
free A, B, C
assume acute(A, B, C)
H = orthocenter(A, B, C)
prove ∠BHC = 180 - ∠BAC

prove ∠BHC = ∠BAC
expect disproved
