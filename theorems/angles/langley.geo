# The Mathematical Gazette, 1922.
theorem "Langley's adventitious angles"
free A, B, C
assume ∠ABC = 80 and ∠ACB = 80
semifree D on segment(A, C)
semifree E on segment(A, B)
assume ∠CBD = 60 and ∠BCE = 50
prove ∠BDE = 30

prove ∠BDE = 40
expect disproved
