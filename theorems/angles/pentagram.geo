theorem "The tips of a five-pointed star"
free A, B, C, D, E
assume convex(A, B, C, D, E)
prove ∠CAD + ∠DBE + ∠ECA + ∠ADB + ∠BEC = 180

prove ∠CAD + ∠DBE + ∠ECA + ∠ADB + ∠BEC = 360
expect disproved
