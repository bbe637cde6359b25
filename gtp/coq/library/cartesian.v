Record point := Point { x_of : R; y_of : R }.

(* The line  a x + b y + c = 0. *)
Record straight := Line { a_of : R; b_of : R; c_of : R }.

Record round := Circle { center : point; radius2 : R }.

(* A directed angle modulo 180 degrees: the argument of a nonzero complex number. *)
Record turn := Angle { re : R; im : R }.

Definition lift (P : point) : vector := Vector (x_of P) (y_of P) 1.
Coercion lift : point >-> vector.

Definition line (A B : point) : straight :=
  Line (y_of A - y_of B) (x_of B - x_of A) (x_of A * y_of B - x_of B * y_of A).

Definition height (P : point) (l : straight) : R := a_of l * x_of P + b_of l * y_of P + c_of l.

Definition on (P : point) (l : straight) : Prop := height P l = 0.

(* The sine and cosine of the angle from l to m, up to one factor. *)
Definition skew (l m : straight) : R := a_of l * b_of m - b_of l * a_of m.

Definition slant (l m : straight) : R := a_of l * a_of m + b_of l * b_of m.

Definition parallel (l m : straight) : Prop := skew l m = 0.

Definition perpendicular (l m : straight) : Prop := slant l m = 0.

Definition intersect (l m : straight) : point :=
  Point ((b_of l * c_of m - c_of l * b_of m) / skew l m)
    ((c_of l * a_of m - a_of l * c_of m) / skew l m).

Definition line_det (l m n : straight) : R := c_of l * skew m n + c_of m * skew n l + c_of n * skew l m.

(* The equation alone, which parallels satisfy too. That they are excluded is not exported. *)
Definition concurrent (l m n : straight) : Prop := line_det l m n = 0.

Definition same_point (A B : point) : Prop := x_of A = x_of B /\ y_of A = y_of B.

Definition same_line (l m : straight) : Prop :=
  skew l m = 0 /\ a_of l * c_of m = c_of l * a_of m /\ b_of l * c_of m = c_of l * b_of m.

(* The inner and outer products of the vectors AB and CD. *)
Definition inner (A B C D : point) : R :=
  (x_of B - x_of A) * (x_of D - x_of C) + (y_of B - y_of A) * (y_of D - y_of C).

Definition outer (A B C D : point) : R :=
  (x_of B - x_of A) * (y_of D - y_of C) - (y_of B - y_of A) * (x_of D - x_of C).

Definition dist2 (A B : point) : R := (x_of B - x_of A) ^ 2 + (y_of B - y_of A) ^ 2.

Definition area (A B C : point) : R := outer A B A C / 2.

Definition collinear (A B C : point) : Prop := outer A B A C = 0.

Definition parallel_segments (A B C D : point) : Prop := outer A B C D = 0.

(* Of parallel segments. *)
Definition ratio (A B C D : point) : R := inner A B C D / dist2 C D.

Definition cross_ratio (A B C D : point) : R := ratio A C B C * ratio B D A D.

Definition harmonic (A B C D : point) : Prop := collinear_4 A B C D /\ cross_ratio A B C D = -1.

(* A point as its position vector. *)
Definition origin : point := Point 0 0.

Definition plus (A B : point) : point := Point (x_of A + x_of B) (y_of A + y_of B).

Definition minus (A B : point) : point := Point (x_of A - x_of B) (y_of A - y_of B).

Definition times (t : R) (A : point) : point := Point (t * x_of A) (t * y_of A).

Definition wedge (A B : point) : R := x_of A * y_of B - y_of A * x_of B.

Definition divide (A B : point) (t : R) : point :=
  Point (x_of A + t * (x_of B - x_of A)) (y_of A + t * (y_of B - y_of A)).

Definition midpoint (A B : point) : point := Point ((x_of A + x_of B) / 2) ((y_of A + y_of B) / 2).

Definition centroid (A B C : point) : point :=
  Point ((x_of A + x_of B + x_of C) / 3) ((y_of A + y_of B + y_of C) / 3).

Definition parallelogram (A B C : point) : point := plus A (minus C B).

Definition reflect (P Q : point) : point := divide P Q 2.

Definition rotate_90 (P O : point) : point :=
  Point (x_of O - (y_of P - y_of O)) (y_of O + (x_of P - x_of O)).

Definition rotate_180 (P O : point) : point := reflect P O.

Definition rotate_270 (P O : point) : point := rotate_90 (reflect P O) O.

Definition rotate_0 (P O : point) : point := divide O P 1.

Definition parallel_line (P : point) (l : straight) : straight :=
  Line (a_of l) (b_of l) (- a_of l * x_of P - b_of l * y_of P).

Definition perpendicular_line (P : point) (l : straight) : straight :=
  Line (- b_of l) (a_of l) (b_of l * x_of P - a_of l * y_of P).

Definition perpendicular_bisector (A B : point) : straight :=
  perpendicular_line (midpoint A B) (line A B).

Definition foot (P : point) (l : straight) : point := intersect l (perpendicular_line P l).

Definition reflect_in_line (P : point) (l : straight) : point := reflect P (foot P l).

Definition circumcenter (A B C : point) : point :=
  intersect (perpendicular_bisector A B) (perpendicular_bisector A C).

Definition orthocenter (A B C : point) : point :=
  intersect (perpendicular_line A (line B C)) (perpendicular_line B (line A C)).

Definition circle (O A : point) : round := Circle O (dist2 O A).

Definition circle_with_radius (O : point) (r : R) : round := Circle O (r ^ 2).

Definition compass (O A B : point) : round := Circle O (dist2 A B).

Definition circumcircle (A B C : point) : round := circle (circumcenter A B C) A.

Definition on_circle (P : point) (c : round) : Prop := dist2 (center c) P = radius2 c.

Definition same_circle (c d : round) : Prop :=
  same_point (center c) (center d) /\ radius2 c = radius2 d.

Definition circle_det (A B C D : point) : R :=
  dist2 A B * outer A C A D - dist2 A C * outer A B A D + dist2 A D * outer A B A C.

Definition on_circle_or_line (A B C D : point) : Prop := circle_det A B C D = 0.

Definition concyclic (A B C D : point) : Prop := on_circle_or_line A B C D /\ ~ collinear_4 A B C D.

(* Where two loci meet besides their common point K: the mirror image of K in their axis. *)
Definition other_intersection (l : straight) (c : round) (K : point) : point :=
  reflect_in_line K (perpendicular_line (center c) l).

Definition other_intersection_of_circles (c d : round) (K : point) : point :=
  reflect_in_line K (line (center c) (center d)).

(* For P on the circle it is the tangent at P. *)
Definition polar (P : point) (c : round) : straight :=
  Line (x_of P - x_of (center c)) (y_of P - y_of (center c))
    (- inner (center c) P origin (center c) - radius2 c).

Definition tangent_line (P : point) (c : round) : straight := polar P c.

Definition radical_axis (c d : round) : straight :=
  Line (2 * (x_of (center d) - x_of (center c))) (2 * (y_of (center d) - y_of (center c)))
    (dist2 origin (center c) - radius2 c - dist2 origin (center d) + radius2 d).

Definition invert (P : point) (c : round) : point :=
  divide (center c) P (radius2 c / dist2 (center c) P).

Definition tangent (l : straight) (c : round) : Prop := height (center c) l ^ 2 = radius2 c * slant l l.

Definition tangent_or_equal (c d : round) : Prop :=
  (dist2 (center c) (center d) - radius2 c - radius2 d) ^ 2 = 4 * radius2 c * radius2 d.

Definition tangent_circles (c d : round) : Prop := tangent_or_equal c d /\ ~ same_circle c d.

Definition similar (A B C D E F : point) : Prop :=
  dist2 A B * dist2 E F = dist2 D E * dist2 B C /\ dist2 A B * dist2 F D = dist2 D E * dist2 C A.

Definition angle (A B C : point) : turn := Angle (inner B A B C) (outer B A B C).

Definition angle_of_lines (l m : straight) : turn := Angle (slant l m) (skew l m).

Definition degrees_0 : turn := Angle 1 0.

Definition degrees_45 : turn := Angle 1 1.

Definition degrees_90 : turn := Angle 0 1.

Definition degrees_135 : turn := Angle (-1) 1.

Definition angle_plus (a b : turn) : turn :=
  Angle (re a * re b - im a * im b) (re a * im b + im a * re b).

Definition angle_opposite (a : turn) : turn := Angle (re a) (- im a).

Definition angle_minus (a b : turn) : turn := angle_plus a (angle_opposite b).

Definition same_angle (a b : turn) : Prop := re a * im b = im a * re b.

Definition angle_line (P : point) (l : straight) (a : turn) : straight :=
  parallel_line P (Line (a_of l * re a - b_of l * im a) (a_of l * im a + b_of l * re a) 0).

Lemma lift_nonzero P : ~ is_zero (lift P).
Proof. unfold_words; lra. Qed.

Lemma lift_intersect {A B C D X : point} : X = intersect (line A B) (line C D) ->
  ~ parallel (line A B) (line C D) -> exists k, lift X = scale k (meet A B C D).
Proof. intros -> N; exists (1 / skew (line A B) (line C D)); apply vector_eq; unfold parallel in N; fractions N. Qed.

Lemma ratio_bracket {A B C : point} {U} :
  [A B C] = 0 -> [B C U] <> 0 -> [A C U] = ratio A C B C * [B C U].
Proof.
  intros Z N; assert (L : dist2 B C <> 0).
  { intros L; destruct (@squares_zero (x_of C - x_of B) (y_of C - y_of B)) as [X Y].
    - apply (by_zero L); coordinates.
    - apply N, (by_zero (zero_plus (zero_times (v2 U - y_of B * v3 U) X)
        (zero_times (x_of B * v3 U - v1 U) Y))); coordinates. }
  apply (by_multiple (zero_times ((x_of C - x_of B) * (v1 U - x_of C * v3 U)
    + (y_of C - y_of B) * (v2 U - y_of C * v3 U)) Z) L); fractions L.
Qed.

Lemma intersect_still {l m l' m' d} : l = l' -> m = m' -> skew l m = d -> d <> 0 ->
  intersect l m = Point ((b_of l' * c_of m' - c_of l' * b_of m') / d)
    ((c_of l' * a_of m' - a_of l' * c_of m') / d).
Proof. intros <- <- <- _; reflexivity. Qed.

Lemma same_point_iff {A B k p q} : k <> 0 -> x_of A - x_of B = k * p -> y_of A - y_of B = k * q ->
  (same_point A B <-> p = 0 /\ q = 0).
Proof. intros N X Y; exact (and_iff (zero_iff eq_refl N X) (zero_iff eq_refl N Y)). Qed.

Lemma any_point P : exists x y, P = Point x y.
Proof. destruct P as [x y]; exists x, y; reflexivity. Qed.

Lemma along_line x y a b {u v} : u * u + v * v <> 0 -> (x - a) * v - (y - b) * u = 0 ->
  exists t, Point x y = Point (a + t * u) (b + t * v).
Proof.
  intros N Z; exists (((x - a) * u + (y - b) * v) / (u * u + v * v)); f_equal.
  - apply (by_multiple (zero_times v Z) N); field; exact N.
  - apply (by_multiple (zero_times (- u) Z) N); field; exact N.
Qed.

(* A point of a circle through (a, b), by the direction (u, v) of the chord from there. *)
Lemma along_circle x y a b d e : (x - a) ^ 2 + (y - b) ^ 2 + d * (x - a) + e * (y - b) = 0 ->
  exists u v, u * u + v * v <> 0 /\ Point x y =
    Point (a - (d * u + e * v) * u / (u * u + v * v)) (b - (d * u + e * v) * v / (u * u + v * v)).
Proof.
  intros Z; destruct (Req_dec ((x - a) * (x - a) + (y - b) * (y - b)) 0) as [T | N].
  - destruct (squares_zero T); assert (x = a) by lra; assert (y = b) by lra; subst.
    destruct (Req_dec d 0) as [-> | D].
    + exists 1, 0; split; [lra | f_equal; field].
    + assert (N : - e * - e + d * d <> 0) by nra; exists (- e), d; split; [| f_equal; field]; exact N.
  - exists (x - a), (y - b); split; [exact N | f_equal].
    + apply (by_multiple (zero_times (x - a) Z) N); field; exact N.
    + apply (by_multiple (zero_times (y - b) Z) N); field; exact N.
Qed.

(* A rotation followed by a translation. The proof computes in coordinates that one moves into place. *)
Record motion := Motion { shift_x : R; shift_y : R; cosine : R; sine : R;
  is_rotation : cosine * cosine = 1 - sine * sine }.

Definition move (g : motion) (P : point) : point :=
  Point (shift_x g + cosine g * x_of P - sine g * y_of P)
    (shift_y g + sine g * x_of P + cosine g * y_of P).

Definition move_line (g : motion) (l : straight) : straight :=
  Line (cosine g * a_of l - sine g * b_of l) (sine g * a_of l + cosine g * b_of l)
    (c_of l - shift_x g * (cosine g * a_of l - sine g * b_of l)
      - shift_y g * (sine g * a_of l + cosine g * b_of l)).

Definition move_circle (g : motion) (c : round) : round := Circle (move g (center c)) (radius2 c).

Ltac by_motion g :=
  let unit := fresh in
  destruct g as [? ? ? ? unit]; unfold_words; into_fields; field [unit].

Lemma any_moved g P : exists x y, P = move g (Point x y).
Proof.
  exists (cosine g * (x_of P - shift_x g) + sine g * (y_of P - shift_y g)).
  exists (cosine g * (y_of P - shift_y g) - sine g * (x_of P - shift_x g)).
  destruct P; by_motion g.
Qed.

Lemma frame A B : exists g r, A = move g (Point 0 0) /\ B = move g (Point r 0).
Proof.
  destruct A as [a b], B as [x y]; pose (n := (x - a) * (x - a) + (y - b) * (y - b)).
  destruct (Req_dec n 0) as [Z | N].
  - destruct (squares_zero Z); assert (U : 1 * 1 = 1 - 0 * 0) by ring.
    exists (Motion a b 1 0 U), 0; unfold_words; split; f_equal; lra.
  - assert (S : sqrt n * sqrt n = n) by (apply sqrt_sqrt, Rplus_le_le_0_compat; apply Rle_0_sqr).
    revert S; generalize (sqrt n); intros r S; assert (M : r <> 0) by (intros ->; lra).
    assert (U : (x - a) / r * ((x - a) / r) = 1 - (y - b) / r * ((y - b) / r))
      by (unfold n in S; field [S]; exact M).
    exists (Motion a b _ _ U), r; split; fractions M.
Qed.

Lemma same_point_moved g A B : same_point (move g A) (move g B) <-> same_point A B.
Proof.
  assert (D : forall P Q, same_point P Q <-> dist2 P Q = 0).
  { intros P Q; unfold same_point, dist2; split; [intros [-> ->]; ring |].
    intros Z; destruct (@squares_zero (x_of Q - x_of P) (y_of Q - y_of P)); lra. }
  rewrite !D, dist2_moved; tauto.
Qed.

Lemma intersect_moved {g l m l' m' d} :
  l = move_line g l' -> m = move_line g m' -> skew l m = d -> d <> 0 ->
  intersect l m = move g (Point ((b_of l' * c_of m' - c_of l' * b_of m') / d)
    ((c_of l' * a_of m' - a_of l' * c_of m') / d)).
Proof.
  intros -> -> <- N; unfold intersect; rewrite skew_moved in *; by_motion g; exact N.
Qed.

Lemma triangle_sides {A B C} : ~ collinear A B C ->
  ~ same_point A B /\ ~ same_point A C /\ ~ same_point B C.
Proof. intros N; repeat apply conj; intros [X Y]; apply N; unfold collinear, outer; rewrite X, Y; ring. Qed.
