(* A point or a line of the real projective plane is any nonzero multiple of its coordinates. *)
Notation point := vector (only parsing).
Notation straight := vector (only parsing).

Definition line (A B : point) : straight := cross A B.

Definition intersect (l m : straight) : point := cross l m.

Definition on (P : point) (l : straight) : Prop := dot l P = 0.

Definition collinear (A B C : point) : Prop := [A B C] = 0.

Definition concurrent (l m n : straight) : Prop := [l m n] = 0.

Definition same_point (A B : point) : Prop := is_zero (cross A B).

Definition same_line (l m : straight) : Prop := is_zero (cross l m).

(* For points of one line. It depends on their coordinates, and a cross ratio does not. *)
Definition ratio (A B C D : point) : R :=
  dot (line A B) (line C D) / dot (line C D) (line C D).

Definition cross_ratio (A B C D : point) : R := ratio A C B C * ratio B D A D.

Definition harmonic (A B C D : point) : Prop := collinear_4 A B C D /\ cross_ratio A B C D = -1.

Lemma ratio_bracket {A B C U} : [A B C] = 0 -> [B C U] <> 0 -> [A C U] = ratio A C B C * [B C U].
Proof.
  intros Z N; assert (L : ~ is_zero (cross B C)).
  { intros (Z1 & Z2 & Z3); apply N; unfold det, dot; rewrite Z1, Z2, Z3; ring. }
  apply length_nonzero in L; unfold ratio, line.
  apply (by_multiple (zero_times [(cross B C) C U] Z) L); fractions L.
Qed.
