(** Geometry, reduced once to orientations: cells with a line between them share no rational point. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Graph.Faces.

Ltac by_coordinates := unfold turn in *; cbn [px py] in *; lia.

(** A line has c on its right and d on its left, and does not hold them both. *)
Definition apart (p : drawing) (c d : list Z) : Prop := exists A B,
  (forall w, In w c -> turn A B (p w) <= 0) /\ (forall w, In w d -> 0 <= turn A B (p w)) /\
  exists w, (In w c \/ In w d) /\ turn A B (p w) <> 0.

Lemma turn_swap a b c : turn b a c = - turn a b c.
Proof. by_coordinates. Qed.
Lemma turn_cycle a b c : turn b c a = turn a b c.
Proof. by_coordinates. Qed.

Lemma apart_sym p c d : apart p c d -> apart p d c.
Proof.
  intros (A & B & right & left & w & member & off). exists B, A. setoid_rewrite (turn_swap A B).
  split; [intros x ?%left; lia|]. split; [intros x ?%right; lia|]. exists w. split; [tauto|lia].
Qed.

Lemma qturn_rational (a b c : point) : (qturn a b c == inject_Z (turn a b c))%Q.
Proof.
  unfold qturn, turn, Z.sub. cbn [rational qx qy].
  repeat rewrite ?inject_Z_plus, ?inject_Z_mult, ?inject_Z_opp. ring.
Qed.

Lemma turn_signs (a b c : point) :
  (0 <= turn a b c -> (0 <= qturn a b c)%Q) /\ (0 < turn a b c -> (0 < qturn a b c)%Q).
Proof. rewrite qturn_rational, Zle_Qle, Zlt_Qlt. auto. Qed.

(** q is a mean of the vertices of c in which each has some weight, as far as any line can tell. *)
Definition amid (p : drawing) (c : list Z) (q : qpoint) : Prop := forall A B w,
  (forall x, In x c -> 0 <= turn A B (p x)) -> In w c ->
  (0 <= qturn A B q)%Q /\ (0 < turn A B (p w) -> (0 < qturn A B q)%Q).

Lemma amid_vertex p w : amid p [w] (p w).
Proof. intros A B x left [<-|[]]. pose proof (turn_signs A B (p w)). cbn in left. intuition. Qed.

Lemma amid_edge (p : drawing) a b q : between (p a) (p b) q -> amid p [a; b] q.
Proof.
  intros (t & [? ?] & on_x & on_y) A B w left member.
  assert (mean : (qturn A B q == (1 - t) * qturn A B (p a) + t * qturn A B (p b))%Q).
  { unfold qturn. rewrite on_x, on_y. ring. }
  destruct (turn_signs A B (p a)) as [at_a strictly_a], (turn_signs A B (p b)) as [at_b strictly_b].
  specialize (at_a (left a (or_introl eq_refl))). specialize (at_b (left b (or_intror (or_introl eq_refl)))).
  rewrite mean. split; [nra|]. destruct member as [<-|[<-|[]]]; [intros ?%strictly_a|intros ?%strictly_b]; nra.
Qed.

(** Going round the face from w, one finds the triangle at w that holds q. *)
Lemma amid_face g p f q : face g f -> inside p f q -> amid p f q.
Proof.
  intros is_face is_inside A B w left has_w.
  set (goal := (0 <= qturn A B q)%Q /\ _).
  destruct (third_vertex g f w w is_face) as (other & has_other & ? & _).
  destruct (side_from f w other) as (next & first_side); auto.
  assert (found : goal \/ (0 < qturn (p w) (p w) q)%Q).
  2: { destruct found as [|absurd]; [assumption|]. unfold qturn in absurd. lra. }
  apply (side_induction f (fun b => goal \/ (0 < qturn (p w) (p b) q)%Q) next); auto; [apply first_side|].
  intros b c is_side [|before]; [auto|]. destruct (Qlt_le_dec 0 (qturn (p w) (p c) q)) as [|after]; [auto|left].
  pose proof (is_inside _ _ is_side) as along. destruct is_side as (has_b & has_c & _).
  assert (mean : ((qturn (p b) (p c) q - qturn (p w) (p c) q + qturn (p w) (p b) q) * qturn A B q ==
                  qturn (p b) (p c) q * qturn A B (p w) - qturn (p w) (p c) q * qturn A B (p b) +
                  qturn (p w) (p b) q * qturn A B (p c))%Q) by (unfold qturn; ring).
  pose proof (proj1 (turn_signs _ _ _) (left _ has_w)). pose proof (proj1 (turn_signs _ _ _) (left _ has_b)).
  pose proof (proj1 (turn_signs _ _ _) (left _ has_c)).
  split; [|intros ?%(turn_signs A B (p w))]; nra.
Qed.

(** A common point would be on the line, and off it on the side that has a vertex off it. *)
Lemma apart_share_no_point p c d q x y : apart p c d -> In x c -> In y d -> amid p c q -> amid p d q -> False.
Proof.
  intros (A & B & right & left & w & member & off) has_x has_y in_c in_d.
  assert (flipped : forall x, In x c -> 0 <= turn B A (p x)) by (intros z ?%right; rewrite turn_swap; lia).
  assert (opposite : (qturn B A q == - qturn A B q)%Q) by (unfold qturn; ring).
  destruct (in_c B A x flipped has_x) as [? _], (in_d A B y left has_y) as [? _]. destruct member as [member|member].
  - destruct (in_c B A w flipped member) as [_ strictly]. lapply strictly; [lra|].
    apply right in member. rewrite turn_swap. lia.
  - destruct (in_d A B w left member) as [_ strictly]. lapply strictly; [lra|]. apply left in member. lia.
Qed.
