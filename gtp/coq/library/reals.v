Ltac unfold_words := cbv -[Rplus Rminus Rmult Ropp Rdiv Rinv IZR pow not iff].

Ltac coordinates := unfold_words; ring.

Lemma whole (p : positive) : IZR (Zpos p) <> 0.
Proof. apply IZR_neq; discriminate. Qed.

Lemma nonzero_product {a b} : a <> 0 -> b <> 0 -> a * b <> 0.
Proof. apply Rmult_integral_contrapositive_currified. Qed.

Lemma nonzero_quotient {a b} : a <> 0 -> b <> 0 -> a / b <> 0.
Proof. intros; apply nonzero_product; auto using Rinv_neq_0_compat. Qed.

Lemma nonzero_opposite {a} : a <> 0 -> - a <> 0.
Proof. lra. Qed.

Lemma nonzero_power {a} n : a <> 0 -> a ^ n <> 0.
Proof. apply pow_nonzero. Qed.

Lemma nonzero_factor {a b} c : a <> 0 -> a = c * b -> b <> 0.
Proof. intros N E Z; apply N; rewrite E, Z; ring. Qed.

Lemma difference {a b} : a = b -> a - b = 0.
Proof. lra. Qed.

Lemma zero_times {a} c : a = 0 -> c * a = 0.
Proof. intros ->; ring. Qed.

Lemma zero_plus {a b} : a = 0 -> b = 0 -> a + b = 0.
Proof. lra. Qed.

Lemma by_zero {z a b} : z = 0 -> a - b = z -> a = b.
Proof. lra. Qed.

Lemma by_multiple {z n a b} : z = 0 -> n <> 0 -> n * (a - b) = z -> a = b.
Proof. intros -> N E; destruct (Rmult_integral _ _ E); lra. Qed.

Lemma by_square {a b} : (a - b) ^ 2 = 0 -> a = b.
Proof. intros E; destruct (Req_dec (a - b) 0) as [|N]; [lra | destruct (nonzero_power 2 N E)]. Qed.

Lemma by_contradiction {z n} : z = 0 -> n <> 0 -> n = z -> False.
Proof. lra. Qed.

Lemma squares_zero {a b} : a * a + b * b = 0 -> a = 0 /\ b = 0.
Proof. apply Rplus_sqr_eq_0. Qed.

Lemma nonzero_squares {a b} : ~ (a = 0 /\ b = 0) -> a * a + b * b <> 0.
Proof. intros N Z; exact (N (squares_zero Z)). Qed.

Lemma nonzero_positive {a} c : a <> 0 -> forall b, 0 <= b -> IZR (Zpos c) * a ^ 2 + b <> 0.
Proof.
  intros N b B; assert (0 < IZR (Zpos c)) by (apply IZR_lt; reflexivity).
  assert (0 < a ^ 2) by nra; nra.
Qed.

Ltac nonnegative :=
  repeat first [apply Rplus_le_le_0_compat | apply pow2_ge_0 | apply Rmult_le_pos]; lra.

Lemma product_zero a b : a * b = 0 <-> a = 0 \/ b = 0.
Proof. split; [apply Rmult_integral | intros [-> | ->]; ring]. Qed.

Lemma zero_iff {a b d k p} : a - b = d -> k <> 0 -> d = k * p -> (a = b <-> p = 0).
Proof. intros D N E; pose proof (product_zero k p); split; [intro | intros ->]; lra. Qed.

Lemma zero_together {m k p q} : m <> 0 -> k <> 0 -> m * p = k * q -> (p = 0 <-> q = 0).
Proof. intros M K E; pose proof (product_zero m p); pose proof (product_zero k q); split; intros ->; lra. Qed.

Lemma not_iff {p q} : (p <-> q) -> (~ p <-> ~ q).
Proof. tauto. Qed.

Lemma and_iff {p q r s} : (p <-> q) -> (r <-> s) -> (p /\ r <-> q /\ s).
Proof. tauto. Qed.

Lemma or_iff {p q r s} : (p <-> q) -> (r <-> s) -> (p \/ r <-> q \/ s).
Proof. tauto. Qed.

Lemma iff_iff {p q r s} : (p <-> q) -> (r <-> s) -> ((p <-> r) <-> (q <-> s)).
Proof. tauto. Qed.

Lemma decide_and {p q} : p \/ ~ p -> q \/ ~ q -> (p /\ q) \/ ~ (p /\ q).
Proof. tauto. Qed.

(* Unlike tauto, it never falls back on the axiom of the excluded middle. *)
Ltac by_logic := pose proof (eq_refl 0); solve [intuition idtac].

Ltac decidable := unfold_words; repeat apply decide_and; apply Req_dec.

(* Equal functions take equal values at equal arguments. *)
Lemma also {S T} {f g : S -> T} {a b} : f = g -> a = b -> f a = g b.
Proof. intros -> ->; reflexivity. Qed.

Lemma equal_claims {p q : Prop} : p = q -> (p <-> q).
Proof. intros ->; tauto. Qed.

Ltac into_fields :=
  repeat lazymatch goal with
  | |- @eq R _ _ => fail
  | |- ?f _ = ?g _ => apply also; [try (is_constructor f; reflexivity) |]
  end.

Ltac among known :=
  lazymatch type of known with
  | _ /\ _ => first [among (proj1 known) | among (proj2 known)]
  | _ => first [exact known | apply (nonzero_factor 1 known); ring]
  end.

(* An identity of fractions, whose denominators are products of the known nonzero numbers. *)
Ltac fractions known :=
  unfold_words; into_fields; field; repeat apply conj; among known.

Definition fraction (e p q : R) : Prop := q <> 0 /\ e * q = p.

Lemma fraction_whole e : fraction e e 1.
Proof. split; lra. Qed.

Lemma fraction_as {e p q p' q'} : fraction e p q -> p = p' -> q = q' -> fraction e p' q'.
Proof. intros F <- <-; exact F. Qed.

Lemma fraction_add {e f p q r s} :
  fraction e p q -> fraction f r s -> fraction (e + f) (p * s + r * q) (q * s).
Proof. intros [Q <-] [S <-]; split; [exact (nonzero_product Q S) | ring]. Qed.

Lemma fraction_subtract {e f p q r s} :
  fraction e p q -> fraction f r s -> fraction (e - f) (p * s - r * q) (q * s).
Proof. intros [Q <-] [S <-]; split; [exact (nonzero_product Q S) | ring]. Qed.

Lemma fraction_add_alike {e f p q r} : fraction e p q -> fraction f r q -> fraction (e + f) (p + r) q.
Proof. intros [Q <-] [_ <-]; split; [exact Q | ring]. Qed.

Lemma fraction_subtract_alike {e f p q r} :
  fraction e p q -> fraction f r q -> fraction (e - f) (p - r) q.
Proof. intros [Q <-] [_ <-]; split; [exact Q | ring]. Qed.

Lemma fraction_negate {e p q} : fraction e p q -> fraction (- e) (- p) q.
Proof. intros [Q <-]; split; [exact Q | ring]. Qed.

Lemma fraction_multiply {e f p q r s} :
  fraction e p q -> fraction f r s -> fraction (e * f) (p * r) (q * s).
Proof. intros [Q <-] [S <-]; split; [exact (nonzero_product Q S) | ring]. Qed.

Lemma fraction_quotient {e f p q r s} :
  fraction e p q -> fraction f r s -> r <> 0 -> fraction (e / f) (p * s) (q * r).
Proof.
  intros [Q <-] [S <-] N; split; [exact (nonzero_product Q N) |].
  field; intros ->; lra.
Qed.

Lemma fraction_power {e p q} n : fraction e p q -> fraction (e ^ n) (p ^ n) (q ^ n).
Proof. intros [Q <-]; split; [exact (nonzero_power n Q) | symmetry; apply Rpow_mult_distr]. Qed.

Lemma fraction_nonzero {e p q} : fraction e p q -> e <> 0 -> p <> 0.
Proof. intros [Q <-] N; exact (nonzero_product N Q). Qed.

Lemma fraction_equal {e f p q r s z} :
  fraction e p q -> fraction f r s -> z = p * s - r * q -> (e = f <-> z = 0).
Proof.
  intros [Q <-] [S <-] ->; split; [intros ->; ring | intros Z].
  apply (by_multiple Z (nonzero_product Q S)); ring.
Qed.

Lemma some_nonzero {p : Prop} {s} : ~ p -> (s = 0 -> p) -> s <> 0.
Proof. tauto. Qed.

Lemma last_square {s a} : s + a ^ 2 = 0 -> 0 <= s -> s = 0 /\ a = 0.
Proof. intros; split; nra. Qed.

Lemma one_square {a} : a ^ 2 = 0 -> a = 0.
Proof. nra. Qed.

Ltac sum_of_squares :=
  let sum := fresh in
  intro sum;
  repeat (apply last_square in sum; [destruct sum as [sum ?] | clear; nonnegative]);
  apply one_square in sum; repeat apply conj; assumption.

(* Claims about rational numbers are decided by computing. *)
Inductive constant := Integer (z : Z) | Sum (a b : constant) | Product (a b : constant)
  | Opposite (a : constant) | Inverse (a : constant).

Fixpoint as_real (c : constant) : R :=
  match c with
  | Integer z => IZR z | Sum a b => as_real a + as_real b | Product a b => as_real a * as_real b
  | Opposite a => - as_real a | Inverse a => / as_real a
  end.

Fixpoint as_rational (c : constant) : QArith_base.Q :=
  match c with
  | Integer z => QArith_base.inject_Z z
  | Sum a b => Qreduction.Qplus' (as_rational a) (as_rational b)
  | Product a b => QArith_base.Qmult (as_rational a) (as_rational b)
  | Opposite a => QArith_base.Qopp (as_rational a)
  | Inverse a => QArith_base.Qinv (as_rational a)
  end.

Lemma rational_value c : as_real c = Q2R (as_rational c).
Proof.
  induction c as [z | a IHa b IHb | a IHa b IHb | a IHa | a IHa]; cbn [as_real as_rational].
  - unfold Q2R; simpl; field.
  - rewrite (Qreals.Qeq_eqR _ _ (Qreduction.Qplus'_correct _ _)), Qreals.Q2R_plus; congruence.
  - rewrite Qreals.Q2R_mult; congruence.
  - rewrite Qreals.Q2R_opp; congruence.
  - rewrite IHa; destruct (as_rational a) as [[| n | n] d];
      [| rewrite Qreals.Q2R_inv; easy ..].
    unfold Q2R; simpl; rewrite !Rmult_0_l; apply Rinv_0.
Qed.

Definition decides (b : bool) (p : Prop) := if b then p else ~ p.

Lemma decides_equal a b :
  decides (QArith_base.Qeq_bool (as_rational a) (as_rational b)) (as_real a = as_real b).
Proof.
  rewrite !rational_value; destruct (QArith_base.Qeq_bool _ _) eqn:E.
  - apply Qreals.Qeq_eqR, QArith_base.Qeq_bool_eq, E.
  - intros Z; exact (QArith_base.Qeq_bool_neq _ _ E (Qreals.eqR_Qeq _ _ Z)).
Qed.

Lemma decides_not {a p} : decides a p -> decides (negb a) (~ p).
Proof. destruct a; simpl; tauto. Qed.

Lemma decides_and {a b p q} : decides a p -> decides b q -> decides (andb a b) (p /\ q).
Proof. destruct a, b; simpl; tauto. Qed.

Lemma decides_or {a b p q} : decides a p -> decides b q -> decides (orb a b) (p \/ q).
Proof. destruct a, b; simpl; tauto. Qed.

Lemma decided {b p} : decides b p -> b = true -> p.
Proof. intros D ->; exact D. Qed.

Ltac as_constant e :=
  lazymatch e with
  | IZR ?z => uconstr:(Integer z)
  | ?a * ?b => let a := as_constant a in let b := as_constant b in uconstr:(Product a b)
  | ?a + ?b => let a := as_constant a in let b := as_constant b in uconstr:(Sum a b)
  | - ?a => let a := as_constant a in uconstr:(Opposite a)
  | / ?a => let a := as_constant a in uconstr:(Inverse a)
  end.

Ltac decision p :=
  lazymatch p with
  | ?a = ?b => let a := as_constant a in let b := as_constant b in uconstr:(decides_equal a b)
  | ~ ?p => let p := decision p in uconstr:(decides_not p)
  | ?p /\ ?q => let p := decision p in let q := decision q in uconstr:(decides_and p q)
  | ?p \/ ?q => let p := decision p in let q := decision q in uconstr:(decides_or p q)
  end.

Ltac by_computing :=
  cbv [Rminus Rdiv pow];
  lazymatch goal with |- ?p => let d := decision p in refine (decided d _) end;
  vm_compute; reflexivity.
