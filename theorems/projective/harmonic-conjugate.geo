# The ruler construction of a harmonic conjugate gives one point, whatever the auxiliary points.
theorem "The harmonic conjugate is unique"
free A, B, U, V
semifree C on AB
semifree X on CU
semifree Y on CV
U1 = AX ∩ BU
U2 = BX ∩ AU
V1 = AY ∩ BV
V2 = BY ∩ AV
D = AB ∩ U1U2
D' = AB ∩ V1V2
prove D = D'

prove D = C
expect disproved
