(** Rational points on segments, and on which side of a line they are. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Geometry.Apart.
Local Open Scope Q_scope.

Definition coincide (a b : qpoint) : Prop := qx a == qx b /\ qy a == qy b.
Definition on_segment (a b q : qpoint) : Prop := coincide q a \/ coincide q b \/ between a b q.

(** The point after the part t of the way from a to b. *)
Definition part_way (a b : qpoint) (t : Q) : qpoint := QPoint (qx a + t * (qx b - qx a)) (qy a + t * (qy b - qy a)).

Lemma part_way_between a b t : 0 < t < 1 -> between a b (part_way a b t).
Proof. intros inner. exists t. cbn. repeat split; try apply inner; reflexivity. Qed.

Lemma middle a b : exists q, between a b q.
Proof. exists (part_way a b (1 # 2)). apply part_way_between. lra. Qed.

Lemma qturn_part_way u v a b t : qturn u v (part_way a b t) == (1 - t) * qturn u v a + t * qturn u v b.
Proof. unfold qturn. cbn. ring. Qed.

Lemma qturn_coincide u v a b : coincide a b -> qturn u v a == qturn u v b.
Proof. intros [on_x on_y]. unfold qturn. rewrite on_x, on_y. reflexivity. Qed.

Lemma coincide_points (a b : point) : coincide a b -> a = b.
Proof. destruct a, b. unfold coincide, Qeq. cbn. intros []. f_equal; lia. Qed.

Lemma between_coincide a b q r : coincide q r -> between a b q -> between a b r.
Proof. intros [] (t & ?). exists t. lra. Qed.

Lemma on_segment_by_part a b q : on_segment a b q <-> exists t, 0 <= t <= 1 /\ coincide q (part_way a b t).
Proof.
  unfold on_segment, between, coincide. cbn. split.
  - intros [|[|(t & ?)]]; [exists 0|exists 1|exists t]; lra.
  - intros (t & ? & ? & ?). destruct (Qeq_dec t 0); [left; nra|]. destruct (Qeq_dec t 1); [right; left; nra|].
    do 2 right. exists t. lra.
Qed.

Lemma on_segment_coincide a b q r : coincide q r -> on_segment a b q -> on_segment a b r.
Proof. rewrite !on_segment_by_part. intros [] (t & ? & []). exists t. unfold coincide. lra. Qed.

Lemma between_sym a b q : between a b q -> between b a q.
Proof. intros (t & ?). exists (1 - t). lra. Qed.

Lemma between_no_turn a b q : between a b q -> qturn a b q == 0.
Proof. intros (t & _ & on_x & on_y). unfold qturn. rewrite on_x, on_y. ring. Qed.

Lemma between_trans a b q z : between a b q -> between q a z -> between a b z.
Proof.
  intros (t & ? & on_x & on_y) (s & ? & at_x & at_y). exists (t * (1 - s)).
  rewrite at_x, at_y, on_x, on_y. split; [nra|split; ring].
Qed.

(** What is between two points on the left of a line is on its left, and strictly so if one of them is. *)
Lemma between_left u v a b q : between a b q -> 0 <= qturn u v a -> 0 <= qturn u v b ->
  0 <= qturn u v q /\ (0 < qturn u v a \/ 0 < qturn u v b -> 0 < qturn u v q).
Proof.
  intros (t & ? & at_part). rewrite (qturn_coincide u v q (part_way a b t) at_part), qturn_part_way.
  split; [|intros []]; nra.
Qed.

(** Quantities run evenly from their start to their end. Unless all end positive, one is the first to reach 0. *)
Lemma first_zero {A} (start stop : A -> Q) items :
  (forall x, In x items -> 0 <= start x /\ (0 < start x \/ 0 < stop x)) ->
  (forall x, In x items -> 0 < stop x) \/
  exists t, 0 < t <= 1 /\ (forall x, In x items -> 0 <= (1 - t) * start x + t * stop x) /\
    exists x, (1 - t) * start x + t * stop x == 0.
Proof.
  induction items as [|x rest others]; intros starts; [left; intros ? []|].
  destruct (starts x (or_introl eq_refl)) as [own_start own_sign].
  pose proof (fun y member => starts y (or_intror member)) as later. specialize (others later).
  destruct (Qlt_le_dec 0 (stop x)) as [|falls].
  { destruct others as [|(t & ? & safe & zero)]; [left; intros y [<-|]; auto|right].
    exists t. repeat split; try tauto. intros y [<-|]; [nra|auto]. }
  right. assert (exists s, s * (start x - stop x) == start x) as [s own_zero]
    by (exists (start x / (start x - stop x)); field; lra).
  assert (0 < s <= 1) by (destruct own_sign; nra).
  destruct others as [positive|(t & ? & safe & zero)]; [|destruct (Qlt_le_dec s t)].
  - exists s. split; [assumption|]. split; [|exists x; lra].
    intros y [<-|member]; [lra|]. pose proof (positive y member). destruct (later y member) as [? _]. nra.
  - exists s. split; [assumption|]. split; [|exists x; lra].
    intros y [<-|member]; [lra|]. pose proof (safe y member). destruct (later y member) as [? _]. nra.
  - exists t. repeat split; try tauto. intros y [<-|]; [nra|auto].
Qed.

(** * Positions along the line from a to b *)

Definition ahead (a b q : qpoint) : Q := (qx b - qx a) * (qx q - qx a) + (qy b - qy a) * (qy q - qy a).

Lemma end_is_ahead a b c : 0 < qturn a b c -> 0 < ahead a b b.
Proof.
  unfold qturn, ahead. generalize (qx b - qx a) (qy b - qy a). intros x y positive.
  destruct (Q_dec x 0) as [[|]|], (Q_dec y 0) as [[|]|]; nra.
Qed.

Lemma qturn_along a b x y z : ahead a b b * qturn x y z ==
  (ahead a b y - ahead a b x) * (qturn a b z - qturn a b x) - (qturn a b y - qturn a b x) * (ahead a b z - ahead a b x).
Proof. unfold ahead, qturn. ring. Qed.

(** Of three points on that line, the middle one is on the segment of the other two. *)
Lemma in_order_on_line a b x y z : 0 < ahead a b b -> qturn a b x == 0 -> qturn a b y == 0 -> qturn a b z == 0 ->
  ahead a b x <= ahead a b z <= ahead a b y -> ahead a b x < ahead a b y -> on_segment x y z.
Proof.
  intros long on_x on_y on_z order differ.
  assert (place : forall q, qturn a b q == 0 -> coincide q (part_way a b (ahead a b q / ahead a b b))).
  { intros q on_q. split; cbn.
    - transitivity (qx q + (qy b - qy a) * qturn a b q / ahead a b b); [rewrite on_q; field; lra|].
      revert long. unfold qturn, ahead. intros. field. lra.
    - transitivity (qy q - (qx b - qx a) * qturn a b q / ahead a b b); [rewrite on_q; field; lra|].
      revert long. unfold qturn, ahead. intros. field. lra. }
  set (t := (ahead a b z - ahead a b x) / (ahead a b y - ahead a b x)).
  assert (share : t * (ahead a b y - ahead a b x) == ahead a b z - ahead a b x) by (unfold t; field; lra).
  assert (coincide z (part_way x y t)) as [at_x at_y].
  { destruct (place x on_x) as [xx xy], (place y on_y) as [yx yy], (place z on_z) as [zx zy]. unfold t.
    split; cbn in *; [rewrite xx, yx, zx|rewrite xy, yy, zy]; field; lra. }
  apply on_segment_by_part. exists t. split; [|split; assumption]. clearbody t. clear - share order differ. nra.
Qed.
