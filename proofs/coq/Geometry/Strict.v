(** From the invariant to the statement, with what Corollary 13 and Theorem 18 need of the diagonals. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Geometry.Good Geometry.Position.

Lemma diagonals_meet (a b c d : point) : 0 < turn a b c -> 0 < turn a c d -> 0 < turn a b d -> 0 < turn b c d ->
  exists q, between a c q /\ between b d q.
Proof.
  intros abc%turn_signs acd%turn_signs abd%turn_signs bcd%turn_signs.
  assert (areas : (qturn a b d + qturn b c d == qturn a b c + qturn a c d)%Q) by (unfold qturn; ring).
  pose (whole := (qturn a b c + qturn a c d)%Q). assert (positive : (0 < whole)%Q) by (unfold whole; lra).
  assert (parts : forall x, (0 < x < whole -> 0 < x / whole < 1)%Q).
  { intros x [? ?]. split; [apply Qlt_shift_div_l|apply Qlt_shift_div_r]; lra. }
  pose (t := (qturn a b d / whole)%Q). exists (QPoint (qx a + t * (qx c - qx a)) (qy a + t * (qy c - qy a))).
  split; [exists t|exists (qturn a b c / whole)%Q]; (split; [apply parts; unfold whole; lra|]); [split; reflexivity|].
  assert (nonzero : ~ (whole == 0)%Q) by lra. revert nonzero. unfold t, whole.
  generalize (rational a) (rational b) (rational c) (rational d).
  clear. intros a b c d. unfold qturn. cbn [qx qy]. split; field; assumption.
Qed.

Lemma sides_of_four a b c d : a < b < c -> c < d ->
  forall x y, side [a; b; c; d] x y <-> (x = a /\ y = b) \/ (x = b /\ y = c) \/ (x = c /\ y = d) \/ (x = d /\ y = a).
Proof.
  intros ? ? x y. assert (members : forall w, In w [a; b; c; d] <-> a = w \/ b = w \/ c = w \/ d = w)
    by (intros; cbn; tauto).
  unfold side, cyclic. setoid_rewrite members. clear members. split.
  - intros (at_x & at_y & ? & none). pose proof (none a). pose proof (none b). pose proof (none c). pose proof (none d).
    clear none.
    destruct at_x as [<-|[<-|[<-| <-]]], at_y as [<-|[<-|[<-| <-]]]; lia.
  - intros [[-> ->]|[[-> ->]|[[-> ->]|[-> ->]]]]; repeat split; intros; lia.
Qed.

Lemma quadrilateral_is_face g a b c d : (forall x y, adjacent g x y -> x <> y) -> a < b < c -> c < d ->
  adjacent g a b -> adjacent g b c -> adjacent g c d -> adjacent g d a -> ~ adjacent g a c -> ~ adjacent g b d ->
  face g [a; b; c; d].
Proof.
  intros no_loop low high ab bc cd da no_ac no_bd. split; [exists a, b, c; cbn; auto 8|]. intros x y at_x at_y.
  rewrite !(sides_of_four a b c d low high). split.
  - intros joined. pose proof (no_loop _ _ joined). pose proof (adjacent_sym _ _ _ joined).
    destruct at_x as [<-|[<-|[<-|[<-|[]]]]], at_y as [<-|[<-|[<-|[<-|[]]]]]; try contradiction; lia.
  - clear at_x at_y.
    intros [[[-> ->]|[[-> ->]|[[-> ->]|[-> ->]]]]|[[-> ->]|[[-> ->]|[[-> ->]|[-> ->]]]]]; auto using adjacent_sym.
Qed.

(** The diagonals of a strictly convex quadrilateral cross, and stay inside it. *)
Lemma diagonals_of_strictly_convex (p : drawing) a b c d : a < b < c -> c < d -> strictly_convex p [a; b; c; d] ->
  (exists q, between (p a) (p c) q /\ between (p b) (p d) q) /\
  forall q, between (p a) (p c) q \/ between (p b) (p d) q -> inside p [a; b; c; d] q.
Proof.
  intros low high strict. pose proof (sides_of_four a b c d low high) as sides. set (f := [a; b; c; d]) in *.
  assert (members : forall w, In w f <-> a = w \/ b = w \/ c = w \/ d = w) by (intros; cbn; tauto).
  split; [apply diagonals_meet; [|rewrite <- turn_cycle| |]; apply strict; rewrite ?sides, ?members; lia|].
  enough (diagonal : forall v w q, (v = a /\ w = c) \/ (v = b /\ w = d) -> between (p v) (p w) q -> inside p f q)
    by (intros q [|]; eauto).
  intros v w q ends amid_q%amid_edge x y is_side. pose proof (proj1 (sides x y) is_side).
  assert (off : exists z, In z [v; w] /\ z <> x /\ z <> y).
  { assert (cases : (v <> x /\ v <> y) \/ (w <> x /\ w <> y)) by lia. destruct cases; [exists v|exists w]; cbn; auto. }
  assert (on_face : forall z, In z [v; w] -> In z f) by (intros z; rewrite members; cbn; lia).
  destruct off as (z & ? & ? & ?). apply (amid_q (p x) (p y) z); auto. intros e has_e%on_face.
  destruct (Z.eq_dec e x) as [->|]; [by_coordinates|]. destruct (Z.eq_dec e y) as [->|]; [by_coordinates|].
  apply Z.lt_le_incl. auto.
Qed.

(** The invariant of the augmented graph gives a strictly good drawing of the graph. *)
Theorem drawn_is_strictly_good n g p : 2 <= n -> outerplane n g -> drawn (augmented n g) 0 (n - 1) p ->
  strictly_good n g p /\ diagonals_cross n g p.
Proof.
  intros large is_outerplane is_drawn. pose proof (augmented_dissection n g large is_outerplane) as dissects.
  pose proof (dissection_nested _ _ dissects) as is_nested.
  pose proof (drawn_is_fine _ _ is_nested _ _ is_drawn) as is_fine.
  assert (strict : forall f, face g f -> strictly_convex p f).
  { intros f ?. apply (drawn_faces _ p is_nested _ _ f is_drawn); [apply face_kept|apply (face_range n g)]; auto. }
  split; [split; auto using fine_is_good|]. intros a b c d ? ? is_face. 
  destruct (diagonals_of_strictly_convex p a b c d) as [meet inner]; auto. set (f := [a; b; c; d]) in *. split.
  - exact meet.
  - intros q is_inside%inner. split; [assumption|]. intros x y is_edge%(edge_kept n) on_edge; auto.
    pose proof (edge_range _ _ dissects _ _ is_edge).
    destruct (fine_apart _ _ _ _ is_fine f [x; y]) as [equal|is_apart];
      [apply face_cell, face_kept|constructor|apply (face_range n g)|intros w; cbn; lia| |]; auto.
    + destruct (third_vertex g f x y is_face) as (w & member%equal & ?). cbn in member. lia.
    + apply (apart_share_no_point p _ _ q a x is_apart); [left; reflexivity..|apply (amid_face g)|apply amid_edge];
        assumption.
Qed.

Lemma no_edges_is_strictly_good n g p : n < 2 -> outerplane n g -> strictly_good n g p /\ diagonals_cross n g p.
Proof.
  intros small is_outerplane. destruct (no_edges_is_good n g p small is_outerplane) as (? & _ & no_face).
  split; [split; [assumption|intros f []%no_face]|intros a b c d _ _ []%no_face].
Qed.
