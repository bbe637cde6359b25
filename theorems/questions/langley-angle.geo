# All angles are whole tens of degrees, yet no chase of angles reaches this one.
theorem "The angle that Langley asks for"
free A, B, C
semifree E on segment(A, C)
semifree F on segment(A, B)
assume ∠ABC = 80 and ∠ACB = 80 and ∠CBE = 60 and ∠BCF = 50
find ∠BEF
expect 30
