(* Homogeneous coordinates. *)
Record vector := Vector { v1 : R; v2 : R; v3 : R }.

Definition dot (u v : vector) : R := v1 u * v1 v + v2 u * v2 v + v3 u * v3 v.

Definition cross (u v : vector) : vector :=
  Vector (v2 u * v3 v - v3 u * v2 v) (v3 u * v1 v - v1 u * v3 v) (v1 u * v2 v - v2 u * v1 v).

Definition is_zero (u : vector) : Prop := v1 u = 0 /\ v2 u = 0 /\ v3 u = 0.

(* The bracket [A B C] is the determinant of three points. *)
Definition det (u v w : vector) : R := dot (cross u v) w.
Notation "[ A B C ]" := (det A B C) (at level 0, A at level 0, B at level 0, C at level 0).

(* As a function of F, the equation of the conic through the other five points. *)
Definition conic_form (A B C D E F : vector) : R :=
  [A B C] * [A D E] * [F B D] * [F C E] - [A B D] * [A C E] * [F B C] * [F D E].

Definition conconic (A B C D E F : vector) : Prop := conic_form A B C D E F = 0.

Record five_points := conic { p1 : vector; p2 : vector; p3 : vector; p4 : vector; p5 : vector }.

Definition conic_value (P : vector) (k : five_points) : R :=
  conic_form (p1 k) (p2 k) (p3 k) (p4 k) (p5 k) P.

Definition on_conic (P : vector) (k : five_points) : Prop := conic_value P k = 0.

Definition scale (k : R) (u : vector) : vector := Vector (k * v1 u) (k * v2 u) (k * v3 u).

Definition combine (s : R) (u : vector) (t : R) (v : vector) : vector :=
  Vector (s * v1 u + t * v1 v) (s * v2 u + t * v2 v) (s * v3 u + t * v3 v).

Definition meet (A B C D : vector) : vector := cross (cross A B) (cross C D).

Definition span (A B X : vector) := exists s t, X = combine s A t B.

Lemma vector_eq u v : v1 u = v1 v -> v2 u = v2 v -> v3 u = v3 v -> u = v.
Proof. destruct u, v; simpl; intros; subst; reflexivity. Qed.

Lemma scale_one {X V} : X = V -> X = scale 1 V.
Proof. intros ->; apply vector_eq; coordinates. Qed.

Lemma scale_nonzero {X k V} : X = scale k V -> ~ is_zero X -> k <> 0.
Proof. intros -> N ->; apply N; repeat apply conj; coordinates. Qed.

Lemma length_nonzero {u} : ~ is_zero u -> dot u u <> 0.
Proof. unfold is_zero, dot; intros N Z; apply N; repeat apply conj; nra. Qed.

Lemma expansion_0 {X k A B C D P Q x a b c d} : X = scale k (meet A B C D) -> [X P Q] = x ->
  [A C D] = a -> [B P Q] = b -> [B C D] = c -> [A P Q] = d -> x - k * (a * b - c * d) = 0.
Proof. intros -> <- <- <- <- <-; coordinates. Qed.

Lemma expansion_1 {X k A B C D P Q x a b c d} : X = scale k (meet A B C D) -> [X P Q] = x ->
  [A B D] = a -> [C P Q] = b -> [A B C] = c -> [D P Q] = d -> x - k * (a * b - c * d) = 0.
Proof. intros -> <- <- <- <- <-; coordinates. Qed.

Lemma expansion_2 {X k A B C D P Q x a b c d} : X = scale k (meet A B C D) -> [X P Q] = x ->
  [A B P] = a -> [C D Q] = b -> [A B Q] = c -> [C D P] = d -> x - k * (a * b - c * d) = 0.
Proof. intros -> <- <- <- <- <-; coordinates. Qed.

Lemma from_ABC A B C : [A B C] = [A B C].
Proof. coordinates. Qed.

Lemma from_ACB A B C : [A C B] = - [A B C].
Proof. coordinates. Qed.

Lemma from_BAC A B C : [B A C] = - [A B C].
Proof. coordinates. Qed.

Lemma from_BCA A B C : [B C A] = [A B C].
Proof. coordinates. Qed.

Lemma from_CAB A B C : [C A B] = [A B C].
Proof. coordinates. Qed.

Lemma from_CBA A B C : [C B A] = - [A B C].
Proof. coordinates. Qed.

Lemma from_AAB A B : [A A B] = 0.
Proof. coordinates. Qed.

Lemma from_ABA A B : [A B A] = 0.
Proof. coordinates. Qed.

Lemma from_BAA A B : [B A A] = 0.
Proof. coordinates. Qed.

Lemma negated {a b} : a = - b -> b = 0 -> a = 0.
Proof. lra. Qed.

Lemma span_left A B : span A B A.
Proof. exists 1, 0; apply vector_eq; coordinates. Qed.

Lemma span_right A B : span A B B.
Proof. exists 0, 1; apply vector_eq; coordinates. Qed.

Lemma span_of {A B X s t} : X = combine s A t B -> span A B X.
Proof. exists s, t; assumption. Qed.

Lemma span_through {A B X Y Z} : span A B X -> span A B Y -> span X Y Z -> span A B Z.
Proof.
  intros (a & b & ->) (c & d & ->) (s & t & ->).
  exists (s * a + t * c), (s * b + t * d); apply vector_eq; coordinates.
Qed.

Lemma span_first {A B C D X k} : X = scale k (meet A B C D) -> span A B X.
Proof. intros ->; exists (- k * [B C D]), (k * [A C D]); apply vector_eq; coordinates. Qed.

Lemma span_second {A B C D X k} : X = scale k (meet A B C D) -> span C D X.
Proof. intros ->; exists (k * [A B D]), (- k * [A B C]); apply vector_eq; coordinates. Qed.

Lemma span_bracket {A B X Y Z} : span A B X -> span A B Y -> span A B Z -> [X Y Z] = 0.
Proof. intros (a & b & ->) (c & d & ->) (s & t & ->); coordinates. Qed.

Lemma in_basis {A B C} X : [A B C] <> 0 ->
  X = combine ([X B C] / [A B C]) A 1 (combine ([A X C] / [A B C]) B ([A B X] / [A B C]) C).
Proof. intros N; apply vector_eq; fractions N. Qed.

Lemma on_span {A B X} : ~ is_zero (cross A B) -> [A B X] = 0 -> span A B X.
Proof.
  intros N Z; pose proof (in_basis X (length_nonzero N : [A B (cross A B)] <> 0)) as E.
  rewrite Z in E; revert E; generalize (cross A B); intros C E.
  exists ([X B C] / [A B C]), ([A X C] / [A B C]); rewrite E at 1.
  unfold Rdiv; apply vector_eq; cbn [combine v1 v2 v3]; ring.
Qed.

Lemma on_both {l m X} :
  ~ is_zero (cross l m) -> dot l X = 0 -> dot m X = 0 -> exists k, X = scale k (cross l m).
Proof.
  intros N L M; pose proof (length_nonzero N) as D; set (p := cross l m) in *.
  assert (E : scale (dot p p) X =
    combine (dot p X) p 1 (combine (dot l X) (cross m p) (dot m X) (cross p l)))
    by (apply vector_eq; coordinates).
  rewrite L, M in E; clearbody p; revert D E; generalize (dot p p) (dot p X); intros d n D E.
  exists (n / d); injection E; intros E3 E2 E1.
  apply vector_eq; apply (Rmult_eq_reg_l d); trivial; rewrite ?E1, ?E2, ?E3; simpl; field; exact D.
Qed.

Lemma on_meet {A B C D X} : ~ is_zero (meet A B C D) -> [A B X] = 0 -> [C D X] = 0 ->
  exists k, X = scale k (meet A B C D).
Proof. exact on_both. Qed.

Lemma named (V : vector) : exists X, X = V.
Proof. exists V; reflexivity. Qed.

Fixpoint avoids (U : vector) (lines : list vector) : Prop :=
  match lines with nil => True | cons l rest => (dot l U = 0 -> is_zero l) /\ avoids U rest end.

Lemma far_along U V lines : avoids U lines ->
  exists T, forall t, T < t -> avoids (combine t U 1 V) lines.
Proof.
  induction lines as [| l rest IH]; [exists 0; simpl; trivial |].
  intros [L Rest]; destruct (IH Rest) as [T Far]; exists (Rmax T (- dot l V / dot l U)).
  intros t B; apply Rmax_Rlt in B; destruct B as [B1 B2]; split; [| exact (Far t B1)].
  intros Z; destruct (Req_dec (dot l U) 0) as [Y | N]; [exact (L Y) |].
  assert (E : dot l V = - t * dot l U) by (apply (by_zero Z); coordinates).
  rewrite E in B2; replace (- (- t * dot l U) / dot l U) with t in B2 by (field; exact N); lra.
Qed.

(* Some point lies on none of finitely many lines. *)
Lemma generic_point lines : exists U, avoids U lines.
Proof.
  induction lines as [| l rest [U Rest]]; [exists (Vector 0 0 1); exact I |].
  destruct (Req_dec (dot l U) 0) as [Z | N]; [| exists U; split; tauto].
  destruct (far_along U l rest Rest) as [T Far]; exists (combine (T + 1) U 1 l).
  split; [| apply Far; lra]; intros Y.
  assert (L : dot l l = 0) by (apply (by_zero (zero_plus Y (zero_times (- T - 1) Z))); coordinates).
  unfold is_zero, dot in *; clear - L; repeat apply conj; nra.
Qed.

Lemma cross_ratio_fraction {A B C D : point} {U} :
  [A B C] = 0 -> [A B D] = 0 -> [B C U] <> 0 -> [A D U] <> 0 ->
  fraction (cross_ratio A B C D) ([A C U] * [B D U]) ([B C U] * [A D U]).
Proof.
  intros ZC ZD NC ND; assert (ZD' : [B A D] = 0) by (apply (by_zero (zero_times (-1) ZD)); coordinates).
  split; [exact (nonzero_product NC ND) |].
  rewrite (ratio_bracket ZC NC), (ratio_bracket ZD' ND); unfold cross_ratio; ring.
Qed.

(* By Pascal's construction, the second point of the conic ABCDE on the line AU. *)
Definition pascal_point (A B C D E U : vector) : vector :=
  meet E (meet B C (meet A B D E) (meet C D A U)) A U.

Lemma conic_point {A B C D E F} : conic_form A B C D E F = 0 ->
  [A B C] <> 0 -> [A B D] <> 0 -> [A B E] <> 0 -> [A C D] <> 0 -> [A C E] <> 0 ->
  [A D E] <> 0 -> [B C D] <> 0 -> [B C E] <> 0 -> [B D E] <> 0 -> [C D E] <> 0 ->
  exists U k, F = scale k (pascal_point A B C D E U).
Proof.
  intros Z N; rewrite (in_basis F N) in Z |- *; revert Z.
  generalize ([F B C] / [A B C]) ([A F C] / [A B C]) ([A B F] / [A B C]); intros x y z Z; intros.
  pose (a := [A B C] * [A D E] * [B C D] * [B C E]).
  pose (b := [A B C] * [A C D] * [A C E] * [B D E]).
  pose (c := [A B C] * [A B D] * [A B E] * [C D E]).
  assert (Q : a * y * z + b * x * z + c * x * y = 0) by (apply (by_zero (zero_times (-1) Z)); coordinates).
  assert (X : forall y z, pascal_point A B C D E (combine y B z C) =
    combine (a * y * z) A (- (c * y + b * z)) (combine y B z C))
    by (intros; apply vector_eq; coordinates).
  assert (Na : a <> 0) by (repeat (assumption || apply nonzero_product)).
  assert (Nb : b <> 0) by (repeat (assumption || apply nonzero_product)).
  assert (Nc : c <> 0) by (repeat (assumption || apply nonzero_product)).
  clearbody a b c; clear - Q X Na Nb Nc; destruct (Req_dec (c * y + b * z) 0) as [T | T].
  - assert (y = 0 /\ z = 0) as [-> ->].
    { assert (Y : a * y * z = 0) by (apply (by_zero (zero_plus Q (zero_times (- x) T))); ring).
      rewrite !product_zero in Y; pose proof (product_zero c y); pose proof (product_zero b z).
      destruct Y as [[Y | Y] | Y]; subst; lra. }
    exists (combine b B (- c) C), (- x / (a * b * c)); rewrite X.
    apply vector_eq; fractions (conj Na (conj Nb Nc)).
  - exists (combine y B z C), (-1 / (c * y + b * z)); rewrite X.
    replace (a * y * z) with (- x * (c * y + b * z)) by lra.
    apply vector_eq; fractions T.
Qed.

Ltac in_figure :=
  repeat lazymatch goal with |- _ /\ _ => apply conj end;
  unfold_words; into_fields; by_computing.
