(* A point is the list of its coordinates, one for each axis. *)
Definition point := axis -> R.

Definition step (A B : point) : point := fun i => B i - A i.

Definition midpoint (A B : point) : point := fun i => (A i + B i) / 2.

Definition centroid (A B C : point) : point := fun i => (A i + B i + C i) / 3.

Definition divide (A B : point) (t : R) : point := fun i => A i + t * (B i - A i).

Definition parallelogram (A B C : point) : point := fun i => A i + C i - B i.

Definition reflect (P Q : point) : point := fun i => 2 * Q i - P i.

Definition same_point (A B : point) : Prop := forall i, A i = B i.

(* Two vectors, or three, are linearly dependent: all their minors vanish. *)
Definition dependent (u v : point) : Prop := forall i j, wedge_1_1 u v i j = 0.

Definition dependent_3 (u v w : point) : Prop :=
  forall i j k, wedge_2_1 (wedge_1_1 u v) w i j k = 0.

Definition collinear (A B C : point) : Prop := dependent (step A B) (step A C).

Definition coplanar (A B C D : point) : Prop := dependent_3 (step A B) (step A C) (step A D).

Definition parallel_segments (A B C D : point) : Prop := dependent (step A B) (step C D).

(* The vector AB is t times the vector CD. *)
Definition has_ratio (A B C D : point) (t : R) : Prop := forall i, step A B i = t * step C D i.

Record straight := Line { base : point; direction : point }.

Record flat := Plane { corner : point; side_1 : point; side_2 : point }.

Definition line (A B : point) : straight := Line A (step A B).

Definition parallel_line (P : point) (l : straight) : straight := Line P (direction l).

Definition plane (A B C : point) : flat := Plane A (step A B) (step A C).

Definition on (P : point) (l : straight) : Prop := dependent (direction l) (step (base l) P).

Definition on_plane (P : point) (p : flat) : Prop :=
  dependent_3 (side_1 p) (side_2 p) (step (corner p) P).

Definition parallel (l m : straight) : Prop := dependent (direction l) (direction m).

Definition parallel_to_plane (l : straight) (p : flat) : Prop :=
  dependent_3 (direction l) (side_1 p) (side_2 p).

Definition parallel_planes (p q : flat) : Prop :=
  dependent_3 (side_1 p) (side_1 q) (side_2 q) /\ dependent_3 (side_2 p) (side_1 q) (side_2 q).

Definition same_line (l m : straight) : Prop := parallel l m /\ on (base l) m.

Definition in_plane (l : straight) (p : flat) : Prop := parallel_to_plane l p /\ on_plane (base l) p.

Definition area (A B C : point) : R := wedge_1_1 (step A B) (step A C) axis_1 axis_2 / 2.

Ltac each_of known use :=
  lazymatch type of known with
  | _ /\ _ => first [each_of (proj1 known) use | each_of (proj2 known) use]
  | _ => use known
  end.

Ltac same_axes known :=
  lazymatch goal with
  | |- forall _, _ => let i := fresh "i" in intro i; same_axes (known i)
  | _ => generalize known; lra
  end.

(* Each coordinate of the goal is, up to a factor, the same coordinate of a known claim. *)
Ltac from_minors facts :=
  let known := fresh in
  generalize facts; clear; unfold_words; intro known; repeat apply conj;
  first [intros; lra | each_of known same_axes | each_of known of_areas].

Ltac in_figure :=
  repeat apply conj; try reflexivity; unfold_words; repeat apply conj; intros;
  repeat match goal with |- context [match ?i with _ => _ end] => destruct i end; lra.
