# The rules of synthetic proofs. The title of each is the reason that a proof gives for it.
# An assumed equation is a premise. A denial is a side condition, which the proof takes over.
# An inequality is about the order of points or a sense of turn, and is checked in a figure.
# A theorem that is itself one of the rules is proved, where it can be, from those above it.

# Lines

theorem "one point and one direction fix a line"
free A, B, C
assume parallel(AB, AC)
assume A != B
assume A != C
prove collinear(B, A, C)

theorem "a midpoint halves its segment"
free M, A, B
assume collinear(A, M, B)
assume |MA| = |MB|
assume A != B
prove |AB| = 2*|AM|
prove |AB| = 2*|MB|

theorem "the parts of a segment"
free A, B, C
assume collinear(A, B, C)
assume A != B
assume B != C
assume ratio(A, B, B, C) > 0
prove |AB| + |BC| = |AC|

theorem "segments divided alike"
free A, B, C, D, E, F
assume collinear(A, B, C)
assume collinear(D, E, F)
assume |AB|/|BC| = |DE|/|EF|
assume A != B
assume B != C
assume A != C
assume D != E
assume E != F
assume D != F
assume ratio(A, B, B, C)*ratio(D, E, E, F) > 0
prove |AB|/|AC| = |DE|/|DF|
prove |BC|/|AC| = |EF|/|DF|

# Similar and congruent triangles. A first conclusion `similar` or `congruent` is the headline.

theorem "similar triangles, AA"
free A, B, C, D, E, F
assume ∡BAC = ∡EDF
assume ∡ABC = ∡DEF
assume not collinear(A, B, C)
assume not collinear(D, E, F)
prove similar(A, B, C, D, E, F)
prove |AB|/|DE| = |AC|/|DF|
prove |AB|/|DE| = |BC|/|EF|
prove |AC|/|DF| = |BC|/|EF|

theorem "similar triangles, SAS"
free A, B, C, D, E, F
assume |AB|/|DE| = |AC|/|DF|
assume ∡BAC = ∡EDF
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) > 0
prove similar(A, B, C, D, E, F)
prove ∡ABC = ∡DEF
prove ∡BCA = ∡EFD
prove |AB|/|DE| = |BC|/|EF|
prove |AC|/|DF| = |BC|/|EF|

theorem "similar triangles, SSS"
free A, B, C, D, E, F
assume |AB|/|DE| = |AC|/|DF|
assume |AB|/|DE| = |BC|/|EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) > 0
prove similar(A, B, C, D, E, F)
prove ∡BAC = ∡EDF
prove ∡ABC = ∡DEF
prove ∡BCA = ∡EFD

theorem "similar triangles, SSA with the longer side opposite"
free A, B, C, D, E, F
assume |AB|/|DE| = |BC|/|EF|
assume ∡BAC = ∡EDF
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) > 0
assume dist2(B, C) > dist2(A, B)
prove similar(A, B, C, D, E, F)
prove ∡ABC = ∡DEF
prove ∡BCA = ∡EFD
prove |AB|/|DE| = |AC|/|DF|
prove |AC|/|DF| = |BC|/|EF|

theorem "angles of equilateral triangles"
free A, B, C, D, E, F
assume |AB| = |AC|
assume |AB| = |BC|
assume |DE| = |DF|
assume |DE| = |EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) > 0
prove ∡BAC = ∡EDF
prove ∡ABC = ∡DEF
prove ∡BCA = ∡EFD

theorem "congruent triangles, ASA"
free A, B, C, D, E, F
assume ∡BAC = ∡EDF
assume ∡ABC = ∡DEF
assume |AB| = |DE|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
prove congruent(A, B, C, D, E, F)
prove |AC| = |DF|
prove |BC| = |EF|

theorem "congruent triangles, AAS"
free A, B, C, D, E, F
assume ∡BAC = ∡EDF
assume ∡ABC = ∡DEF
assume |BC| = |EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
prove congruent(A, B, C, D, E, F)
prove |AB| = |DE|
prove |AC| = |DF|

theorem "congruent triangles, SAS"
free A, B, C, D, E, F
assume |AB| = |DE|
assume |AC| = |DF|
assume ∡BAC = ∡EDF
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) > 0
prove congruent(A, B, C, D, E, F)
prove ∡ABC = ∡DEF
prove ∡BCA = ∡EFD
prove |BC| = |EF|

theorem "congruent triangles, SSS"
free A, B, C, D, E, F
assume |AB| = |DE|
assume |AC| = |DF|
assume |BC| = |EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) > 0
prove congruent(A, B, C, D, E, F)
prove ∡BAC = ∡EDF
prove ∡ABC = ∡DEF
prove ∡BCA = ∡EFD

theorem "congruent triangles, RHS"
free A, B, C, D, E, F
assume perpendicular(AB, AC)
assume perpendicular(DE, DF)
assume |BC| = |EF|
assume |AB| = |DE|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) > 0
prove congruent(A, B, C, D, E, F)
prove ∡ABC = ∡DEF
prove ∡BCA = ∡EFD
prove |AC| = |DF|

theorem "similar triangles, AA, mirrored"
free A, B, C, D, E, F
assume ∡BAC = ∡FDE
assume ∡ABC = ∡FED
assume not collinear(A, B, C)
assume not collinear(D, E, F)
prove similar(A, B, C, D, E, F)
prove |AB|/|DE| = |AC|/|DF|
prove |AB|/|DE| = |BC|/|EF|
prove |AC|/|DF| = |BC|/|EF|

theorem "similar triangles, SAS, mirrored"
free A, B, C, D, E, F
assume |AB|/|DE| = |AC|/|DF|
assume ∡BAC = ∡FDE
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) < 0
prove similar(A, B, C, D, E, F)
prove ∡ABC = ∡FED
prove ∡BCA = ∡DFE
prove |AB|/|DE| = |BC|/|EF|
prove |AC|/|DF| = |BC|/|EF|

theorem "similar triangles, SSS, mirrored"
free A, B, C, D, E, F
assume |AB|/|DE| = |AC|/|DF|
assume |AB|/|DE| = |BC|/|EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) < 0
prove similar(A, B, C, D, E, F)
prove ∡BAC = ∡FDE
prove ∡ABC = ∡FED
prove ∡BCA = ∡DFE

theorem "similar triangles, SSA with the longer side opposite, mirrored"
free A, B, C, D, E, F
assume |AB|/|DE| = |BC|/|EF|
assume ∡BAC = ∡FDE
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) < 0
assume dist2(B, C) > dist2(A, B)
prove similar(A, B, C, D, E, F)
prove ∡ABC = ∡FED
prove ∡BCA = ∡DFE
prove |AB|/|DE| = |AC|/|DF|
prove |AC|/|DF| = |BC|/|EF|

theorem "angles of equilateral triangles, mirrored"
free A, B, C, D, E, F
assume |AB| = |AC|
assume |AB| = |BC|
assume |DE| = |DF|
assume |DE| = |EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) < 0
prove ∡BAC = ∡FDE
prove ∡ABC = ∡FED
prove ∡BCA = ∡DFE

theorem "congruent triangles, ASA, mirrored"
free A, B, C, D, E, F
assume ∡BAC = ∡FDE
assume ∡ABC = ∡FED
assume |AB| = |DE|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
prove congruent(A, B, C, D, E, F)
prove |AC| = |DF|
prove |BC| = |EF|

theorem "congruent triangles, AAS, mirrored"
free A, B, C, D, E, F
assume ∡BAC = ∡FDE
assume ∡ABC = ∡FED
assume |BC| = |EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
prove congruent(A, B, C, D, E, F)
prove |AB| = |DE|
prove |AC| = |DF|

theorem "congruent triangles, SAS, mirrored"
free A, B, C, D, E, F
assume |AB| = |DE|
assume |AC| = |DF|
assume ∡BAC = ∡FDE
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) < 0
prove congruent(A, B, C, D, E, F)
prove ∡ABC = ∡FED
prove ∡BCA = ∡DFE
prove |BC| = |EF|

theorem "congruent triangles, SSS, mirrored"
free A, B, C, D, E, F
assume |AB| = |DE|
assume |AC| = |DF|
assume |BC| = |EF|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) < 0
prove congruent(A, B, C, D, E, F)
prove ∡BAC = ∡FDE
prove ∡ABC = ∡FED
prove ∡BCA = ∡DFE

theorem "congruent triangles, RHS, mirrored"
free A, B, C, D, E, F
assume perpendicular(AB, AC)
assume perpendicular(DE, DF)
assume |BC| = |EF|
assume |AB| = |DE|
assume not collinear(A, B, C)
assume not collinear(D, E, F)
assume area(A, B, C)*area(D, E, F) < 0
prove congruent(A, B, C, D, E, F)
prove ∡ABC = ∡FED
prove ∡BCA = ∡DFE
prove |AC| = |DF|

# Parallels

theorem "opposite sides of a parallelogram"
free A, B, C, D
assume parallel(AB, DC)
assume parallel(AD, BC)
assume not collinear(A, B, C)
assume A != D
assume C != D
prove |AB| = |DC|
prove |AD| = |BC|

theorem "the diagonals of a parallelogram bisect each other"
free A, B, C, D, M
assume parallel(AB, DC)
assume parallel(AD, BC)
assume collinear(A, M, C)
assume collinear(B, M, D)
assume not collinear(A, B, C)
assume A != D
assume C != D
prove |MA| = |MC|
prove |MB| = |MD|

theorem "diagonals that bisect each other make a parallelogram"
free A, B, C, D, M
assume collinear(A, M, C)
assume |MA| = |MC|
assume collinear(B, M, D)
assume |MB| = |MD|
assume not collinear(A, B, C)
assume B != D
prove parallel(AB, DC)
prove parallel(AD, BC)
prove |AB| = |DC|
prove |AD| = |BC|

theorem "the midline of a triangle"
free A, B, C, M, N
assume collinear(A, M, B)
assume |MA| = |MB|
assume collinear(A, N, C)
assume |NA| = |NC|
assume not collinear(A, B, C)
prove parallel(MN, BC)
prove |BC| = 2*|MN|

theorem "converse of the midline theorem"
free A, B, C, M, N
assume collinear(A, M, B)
assume |MA| = |MB|
assume collinear(A, N, C)
assume parallel(MN, BC)
assume not collinear(A, B, C)
assume M != N
prove |NA| = |NC|
prove |BC| = 2*|MN|

theorem "the intercept theorem"
free O, A, B, C, D
assume collinear(O, A, C)
assume collinear(O, B, D)
assume parallel(AB, CD)
assume not collinear(O, A, B)
assume O != C
assume O != D
assume A != C
assume B != D
assume C != D
prove |OA|/|OC| = |OB|/|OD|
prove |OA|/|OC| = |AB|/|CD|
prove |OB|/|OD| = |AB|/|CD|
prove |OA|/|AC| = |OB|/|BD|
prove |OC|/|AC| = |OD|/|BD|

theorem "converse of the intercept theorem"
free O, A, B, C, D
assume collinear(O, A, C)
assume collinear(O, B, D)
assume |OA|/|OC| = |OB|/|OD|
assume |OA|/|AC| = |OB|/|BD|
assume not collinear(O, A, B)
assume O != C
assume O != D
assume A != C
assume B != D
assume C != D
prove parallel(AB, CD)
prove |OA|/|OC| = |AB|/|CD|

theorem "parallels cut lines in proportion"
free A, B, C, D, E, F
assume collinear(A, B, C)
assume collinear(D, E, F)
assume parallel(AD, CF)
assume parallel(AD, BE)
assume not collinear(A, C, D)
assume B != E
assume C != F
assume A != B
assume B != C
assume D != E
assume E != F
assume D != F
prove |AB|/|BC| = |DE|/|EF|
prove |AB|/|AC| = |DE|/|DF|
prove |BC|/|AC| = |EF|/|DF|

theorem "lines that cut in proportion are parallel"
free A, B, C, D, E, F
assume collinear(A, B, C)
assume collinear(D, E, F)
assume parallel(AD, CF)
assume |AB|/|BC| = |DE|/|EF|
assume |AB|/|AC| = |DE|/|DF|
assume not collinear(A, C, D)
assume B != E
assume C != F
assume A != B
assume B != C
assume D != E
assume E != F
assume D != F
prove parallel(AD, BE)

theorem "Menelaus's theorem"
free A, B, C, D, E, F
assume collinear(B, D, C)
assume collinear(C, E, A)
assume collinear(A, F, B)
assume collinear(D, E, F)
assume not collinear(A, B, C)
assume D != C
assume E != A
assume F != B
assume B != D
assume C != E
assume not collinear(A, B, E)
prove |BD|/|DC|*(|CE|/|EA|)*(|AF|/|FB|) = 1

theorem "converse of Menelaus's theorem"
free A, B, C, D, E, F
assume collinear(B, D, C)
assume collinear(C, E, A)
assume collinear(A, F, B)
assume |BD|/|DC|*(|CE|/|EA|)*(|AF|/|FB|) = 1
assume not collinear(A, B, C)
assume D != C
assume E != A
assume F != B
assume ratio(B, D, D, C)*ratio(C, E, E, A)*ratio(A, F, F, B) < 0
prove collinear(D, E, F)

theorem "Ceva's theorem"
free A, B, C, D, E, F, P
assume collinear(B, D, C)
assume collinear(C, E, A)
assume collinear(A, F, B)
assume collinear(A, P, D)
assume collinear(B, P, E)
assume collinear(C, P, F)
assume not collinear(A, B, C)
assume D != C
assume E != A
assume F != B
assume B != D
assume C != E
assume not collinear(A, B, E)
prove |BD|/|DC|*(|CE|/|EA|)*(|AF|/|FB|) = 1

theorem "converse of Ceva's theorem"
free A, B, C, D, E, F, P
assume collinear(B, D, C)
assume collinear(C, E, A)
assume collinear(A, F, B)
assume collinear(A, P, D)
assume collinear(B, P, E)
assume |BD|/|DC|*(|CE|/|EA|)*(|AF|/|FB|) = 1
assume not collinear(A, B, C)
assume D != C
assume E != A
assume F != B
assume not collinear(D, E, F)
assume ratio(B, D, D, C)*ratio(C, E, E, A)*ratio(A, F, F, B) > 0
prove collinear(C, P, F)

# Triangles

theorem "base angles of an isosceles triangle"
free O, A, B
assume |OA| = |OB|
assume not collinear(O, A, B)
prove ∡OAB = ∡ABO

theorem "equal angles face equal sides"
free O, A, B
assume ∡OAB = ∡ABO
assume not collinear(O, A, B)
prove |OA| = |OB|

theorem "the perpendicular bisector"
free P, Q, A, B
assume |PA| = |PB|
assume |QA| = |QB|
assume A != B
assume P != Q
prove perpendicular(PQ, AB)

theorem "a point of the perpendicular bisector"
free P, Q, A, B
assume |PA| = |PB|
assume perpendicular(PQ, AB)
assume A != B
assume P != Q
prove |QA| = |QB|

theorem "the altitudes of a triangle meet in a point"
free A, B, C, H
assume perpendicular(BH, CA)
assume perpendicular(CH, AB)
assume not collinear(A, B, C)
assume H != A
assume H != B
assume H != C
prove perpendicular(AH, BC)

theorem "the bisectors of a triangle meet in a point"
free A, B, C, I
assume ∡ABI = ∡IBC
assume ∡BCI = ∡ICA
assume not collinear(A, B, C)
assume I != A
assume I != B
assume I != C
prove ∡CAI = ∡IAB

theorem "the angle between two bisectors of a triangle"
free A, B, C, I
assume ∡ABI = ∡IBC
assume ∡BCI = ∡ICA
assume not collinear(A, B, C)
assume I != A
assume I != B
assume I != C
prove ∡BIC = 90 + ∡BAI
prove ∡CIA = 90 + ∡CBI
prove ∡AIB = 90 + ∡ACI

theorem "the angle bisector theorem"
free A, B, C, D
assume collinear(B, D, C)
assume ∡BAD = ∡DAC
assume not collinear(A, B, C)
assume D != A
assume D != C
prove |BD|/|DC| = |AB|/|AC|

theorem "converse of the angle bisector theorem"
free A, B, C, D
assume collinear(B, D, C)
assume |BD|/|DC| = |AB|/|AC|
assume not collinear(A, B, C)
assume D != A
assume D != C
prove ∡BAD = ∡DAC

theorem "a point of a bisector is equally far from the sides"
free P, O, A, B
assume perpendicular(OA, AP)
assume perpendicular(OB, BP)
assume ∡APO = ∡OPB
assume not collinear(O, A, P)
assume not collinear(O, B, P)
assume A != B
prove |OA| = |OB|

theorem "the feet from a bisector are equally far from the vertex"
free P, O, A, B
assume perpendicular(OA, AP)
assume perpendicular(OB, BP)
assume ∡APO = ∡OPB
assume not collinear(O, A, P)
assume not collinear(O, B, P)
assume A != B
prove |PA| = |PB|

theorem "tangents from a point are equal"
free P, O, A, B
assume perpendicular(OA, AP)
assume perpendicular(OB, BP)
assume |OA| = |OB|
assume not collinear(O, A, P)
assume not collinear(O, B, P)
assume A != B
prove |PA| = |PB|

theorem "the centre is on the bisector of two tangents"
free P, O, A, B
assume perpendicular(OA, AP)
assume perpendicular(OB, BP)
assume |OA| = |OB|
assume not collinear(O, A, P)
assume not collinear(O, B, P)
assume A != B
prove ∡APO = ∡OPB

theorem "the axis of an isosceles triangle bisects its angle"
free P, Q, A, B
assume |PA| = |PB|
assume |QA| = |QB|
assume not collinear(P, A, B)
assume P != Q
prove ∡APQ = ∡QPB

theorem "Pythagoras's theorem"
free A, B, C
assume perpendicular(CA, CB)
assume C != A
assume C != B
prove |AB|^2 = |AC|^2 + |BC|^2

theorem "converse of Pythagoras's theorem"
free A, B, C
assume |AB|^2 = |AC|^2 + |BC|^2
assume C != A
assume C != B
prove perpendicular(CA, CB)

theorem "Pythagoras's theorem on perpendicular lines"
free A, B, C, D
assume perpendicular(AB, CD)
assume A != B
assume C != D
prove |AC|^2 - |BC|^2 = |AD|^2 - |BD|^2

theorem "converse of Pythagoras's theorem on perpendicular lines"
free A, B, C, D
assume |AC|^2 - |BC|^2 = |AD|^2 - |BD|^2
assume A != B
assume C != D
prove perpendicular(AB, CD)

theorem "the side opposite 30° is half the hypotenuse"
free A, B, C
assume perpendicular(CA, CB)
assume ∡BAC = 30
assume not collinear(A, B, C)
prove |AB| = 2*|BC|

theorem "the side opposite 30° is half the hypotenuse, mirrored"
free A, B, C
assume perpendicular(CA, CB)
assume ∡CAB = 30
assume not collinear(A, B, C)
prove |AB| = 2*|BC|

theorem "the length of a median"
free M, A, B, C
assume collinear(A, M, B)
assume |MA| = |MB|
assume A != B
prove |CA|^2 + |CB|^2 = 2*|CM|^2 + 2*|AM|^2

# Circles

theorem "angles on the same chord"
free A, B, C, D
assume concyclic(A, B, C, D)
assume A != C
assume B != C
assume A != D
assume B != D
prove ∡ACB = ∡ADB

theorem "equal angles on the same segment"
free A, B, C, D
assume ∡ACB = ∡ADB
assume not collinear(A, B, C)
assume A != D
assume B != D
prove concyclic(A, B, C, D)

theorem "points equally far from a centre"
free O, A, B, C, D
assume |OA| = |OB|
assume |OA| = |OC|
assume |OA| = |OD|
assume not collinear(A, B, C)
prove concyclic(A, B, C, D)

theorem "radii of one circle"
free O, A, B, C, D
assume concyclic(A, B, C, D)
assume |OA| = |OB|
assume |OA| = |OC|
assume not collinear(A, B, C)
prove |OA| = |OD|

theorem "the bisectors of two chords meet in the centre"
free O, A, B, C, D
assume concyclic(A, B, C, D)
assume |OA| = |OB|
assume |OC| = |OD|
assume A != B
assume C != D
assume not parallel(AB, CD)
prove |OA| = |OC|

theorem "the angle in a semicircle"
free M, A, B, C
assume collinear(A, M, B)
assume |MA| = |MB|
assume |MA| = |MC|
assume not collinear(A, B, C)
prove perpendicular(CA, CB)

theorem "the median to the hypotenuse"
free M, A, B, C
assume collinear(A, M, B)
assume |MA| = |MB|
assume perpendicular(CA, CB)
assume not collinear(A, B, C)
prove |MC| = |MA|
prove |MC| = |MB|

theorem "the angle at the centre"
free O, A, B, C
assume |OA| = |OB|
assume |OA| = |OC|
assume not collinear(A, B, C)
prove ∡AOB = 2*∡ACB

theorem "the angle between a radius and a chord"
free O, A, B, C
assume |OA| = |OB|
assume |OA| = |OC|
assume not collinear(A, B, C)
prove ∡BAO + ∡ACB = 90
prove ∡OBA + ∡ACB = 90

theorem "converse of the angle between a radius and a chord"
free O, A, B, C
assume |OA| = |OB|
assume ∡BAO + ∡ACB = 90
assume not collinear(A, B, C)
assume O != A
prove |OA| = |OC|

theorem "the angle between a tangent and a chord"
free O, A, B, C, T
assume |OA| = |OB|
assume |OA| = |OC|
assume perpendicular(OA, AT)
assume not collinear(A, B, C)
assume O != A
assume T != A
prove ∡TAB = ∡ACB

theorem "parallel chords cut off equal chords"
free A, B, C, D
assume concyclic(A, B, C, D)
assume parallel(AB, CD)
assume not collinear(A, B, C)
assume C != D
prove |AD| = |BC|
prove |AC| = |BD|

theorem "equal chords lie between parallels"
free A, B, C, D
assume concyclic(A, B, C, D)
assume |AD| = |BC|
assume not collinear(A, B, C)
assume C != D
assume area(A, C, B, D)^2 < area(A, B, C, D)^2
prove parallel(AB, CD)
prove |AC| = |BD|

theorem "the power of a point"
free P, A, B, C, D
assume collinear(P, A, B)
assume collinear(P, C, D)
assume concyclic(A, B, C, D)
assume not collinear(P, A, C)
assume A != B
assume C != D
prove |PA|*|PB| = |PC|*|PD|

theorem "converse of the power of a point"
free P, A, B, C, D
assume collinear(P, A, B)
assume collinear(P, C, D)
assume |PA|*|PB| = |PC|*|PD|
assume not collinear(P, A, C)
assume A != B
assume C != D
assume P != B
assume P != D
assume ratio(P, A, P, B)*ratio(P, C, P, D) > 0
prove concyclic(A, B, C, D)

theorem "three common chords meet in a point"
free P, A, B, C, D, E, F
assume collinear(P, A, B)
assume collinear(P, C, D)
assume concyclic(A, B, C, D)
assume concyclic(A, B, E, F)
assume concyclic(C, D, E, F)
assume not collinear(P, A, C)
assume A != B
assume C != D
assume A != D
assume P != E
assume E != F
assume not collinear(A, B, C)
assume not concyclic(A, B, C, E)
prove collinear(P, E, F)

# Points that coincide

theorem "two lines meet only once"
free P, Q, A, B
assume parallel(AP, AQ)
assume parallel(BP, BQ)
assume not collinear(A, B, P)
assume A != Q
assume B != Q
prove P = Q

theorem "two distances fix a point of a line"
free P, Q, A, B
assume collinear(A, P, B)
assume |PA| = |QA|
assume |PB| = |QB|
assume A != B
prove P = Q

theorem "a triangle has one circumcentre"
free P, Q, A, B, C
assume |PA| = |PB|
assume |PA| = |PC|
assume |QA| = |QB|
assume |QA| = |QC|
assume not collinear(A, B, C)
prove P = Q

theorem "one point with two names"
free P, Q, A
assume P = Q
assume A != P
prove parallel(AP, AQ)
prove |AP| = |AQ|
