# Langley's triangle with another pair of cevians.
theorem "The hardest easy problem"
free A, B, C
semifree D on segment(A, C)
semifree E on segment(B, C)
assume ∠CAB = 80 and ∠CBA = 80 and ∠EAB = 70 and ∠DBA = 60
find ∠AED
expect 20
