theorem "The angle at the incentre"
free A, B, C
I = incenter(A, B, C)
prove ∠BIC = 90 + ∠BAC/2

prove ∠BIC = 90 - ∠BAC/2
expect disproved
