(** The induction hypothesis of Theorem 2, and putting subgraphs side by side. *)
From Outerdraw Require Export Geometry.Fine Theorem2.Box.

Ltac by_places :=
  cbn [place attach splice translated turned turned_back single enclosed surround translate rotate origin
       px py west east south north] in *.

(** Decides the comparisons that choose a vertex's place. *)
Ltac by_sides :=
  by_places;
  repeat match goal with
  | |- context [?a <=? ?b] => destruct (Z.leb_spec a b); try lia
  | |- context [?a =? ?b] => destruct (Z.eqb_spec a b); try lia
  end; by_places; try lia.

Lemma point_eq a b : px a = px b -> py a = py b -> a = b.
Proof. destruct a, b. cbn. congruence. Qed.

Lemma translate_rigid dx dy : rigid (translate dx dy).
Proof. intros a b c. unfold translate. by_coordinates. Qed.
Lemma rotate_rigid : rigid rotate.
Proof. intros a b c. unfold rotate. by_coordinates. Qed.

Section Rows.
Variable g : graph.
Hypothesis is_nested : nested g.

Lemma fine_translated a b dx dy s : fine g a b (place s) -> fine g a b (place (translated dx dy s)).
Proof. intros is_fine. apply (fine_moved _ _ _ _ _ _ is_fine (translate_rigid dx dy)). reflexivity. Qed.
Lemma fine_turned a b s : fine g a b (place s) -> fine g a b (place (turned s)).
Proof. intros is_fine. apply (fine_moved _ _ _ _ _ _ is_fine rotate_rigid). reflexivity. Qed.

(** The top row holds exactly the vertices that no edge passes over, from left to right. For one subgraph that
    is P.1 and P.3. The box may overhang on both sides. *)
Record shelf (a b : Z) (s : sketch) : Prop := {
  shelf_order : a <= b;
  shelf_fine : fine g a b (place s);
  shelf_boxed : boxed a b s;
  shelf_origin : place s a = origin;
  shelf_north : north s = 0;
  shelf_top : forall w, a <= w <= b -> py (place s w) = 0 <-> cut g a b w;
  shelf_ordered : forall w w', a <= w < w' -> w' <= b -> py (place s w) = 0 -> py (place s w') = 0 ->
    px (place s w) < px (place s w') }.

Definition leftmost (a b : Z) (s : sketch) : Prop := forall w, a < w <= b -> 0 < px (place s w).

(** uv-separated drawings side by side: a shelf with P.4, P2-faces and Property 1. *)
Record is_row (a b : Z) (s : sketch) : Prop := {
  row_shelf : shelf a b s;
  row_leftmost : leftmost a b s;
  row_rightmost : forall w, a <= w < b -> px (place s w) < px (place s b);
  row_faces : forall c w, cell g c -> within a b c -> In a c \/ In b c -> In w c -> -1 <= py (place s w);
  row_shifts : forall x, x <= 0 -> fine g a b (fun w => if w =? a then Point x 0 else place s w) }.

Lemma cut_ends a b : a <= b -> cut g a b a /\ cut g a b b.
Proof. split; split; intros; lia. Qed.

Lemma cut_halves a b m w : cut g a b m ->
  (w <= m -> cut g a b w <-> cut g a m w) /\ (m <= w -> cut g a b w <-> cut g m b w).
Proof.
  intros [? free]. split; intros ?; split; intros [? free']; (split; [lia|]); intros c d is_edge;
    specialize (free c d is_edge); specialize (free' c d is_edge); lia.
Qed.

Lemma shelf_facts a b s w : shelf a b s -> a <= w <= b ->
  px (place s a) = 0 /\ py (place s a) = 0 /\ py (place s b) = 0 /\ north s = 0 /\
  west s <= px (place s w) <= east s /\ south s <= py (place s w) <= 0 /\
  (py (place s w) = 0 -> (a < w -> 0 < px (place s w)) /\ 0 <= px (place s w) <= px (place s b)).
Proof.
  intros [order _ in_box_s at_a top on_top ordered] within. pose proof (in_box _ _ _ w in_box_s within).
  assert (py (place s b) = 0) by (apply on_top; [lia|apply cut_ends, order]).
  pose proof (ordered a w). pose proof (ordered w b). rewrite at_a in *. cbn in *.
  destruct (Z.eq_dec w a) as [->|], (Z.eq_dec a b) as [<-|]; rewrite ?at_a in *; cbn in *; try lia.
  destruct (Z.eq_dec w b) as [->|]; lia.
Qed.

Lemma west_of_leftmost a b s : shelf a b s -> leftmost a b s -> west s = 0.
Proof.
  intros is_shelf right_of_a. pose proof (shelf_order _ _ _ is_shelf). pose proof (shelf_facts a b s a is_shelf).
  destruct (proj2 (proj1 (shelf_boxed _ _ _ is_shelf) (west s))) as (w & ? & ?); [lia|].
  specialize (right_of_a w). destruct (Z.eq_dec w a) as [->|]; lia.
Qed.

Lemma row_box a b s : is_row a b s ->
  west s = 0 /\ north s = 0 /\ south s <= 0 /\ east s = px (place s b) /\ 0 <= east s <= b - a.
Proof.
  intros [is_shelf right_of_a left_of_b _ _]. pose proof (west_of_leftmost _ _ _ is_shelf right_of_a).
  pose proof is_shelf as [order _ in_box_s _ _ _ _]. pose proof (shelf_facts a b s b is_shelf).
  pose proof (box_width _ _ _ in_box_s order).
  destruct (proj2 (proj1 in_box_s (east s))) as (w & ? & ?); [lia|].
  specialize (left_of_b w). destruct (Z.eq_dec w b) as [->|]; lia.
Qed.

Lemma empty_row a : is_row a a (single origin).
Proof.
  split; [split|unfold leftmost|..]; auto using fine_vertex, boxed_single; cbn; try lia.
  intros w ?. replace w with a by lia. split; [intros _; apply cut_ends|]; lia.
Qed.

(** Steps 2 and 3: a row starts past the box of what is before it, and its first vertex moves back. The cells at that
    vertex reach down one row only, so they pass over the box. *)
Lemma fine_attach a m b q t edge_of_box : cut g a b m -> fine g a m q -> is_row m b t -> py (q m) = 0 ->
  (forall w, a <= w <= m -> py (q w) <= 0 /\ px (q w) <= edge_of_box /\ (py (q w) = 0 -> px (q w) <= px (q m))) ->
  (forall w, m < w <= b -> q w = translate edge_of_box 0 (place t w)) -> fine g a b q.
Proof.
  intros is_cut first [is_shelf right_of_m _ shallow shifts] on_top before after.
  pose proof (proj1 is_cut). pose proof (before m ltac:(lia)) as at_m. apply (fine_join g is_nested a m b); auto.
  - apply (fine_moved _ _ _ _ _ _ (shifts (px (q m) - edge_of_box) ltac:(lia)) (translate_rigid edge_of_box 0)).
    intros w ?. destruct (Z.eqb_spec w m) as [->|]; [apply point_eq; cbn; lia|apply after; lia].
  - intros c d _ y is_cell in_c in_d _ _ has_y ?. pose proof (in_d _ has_y).
    destruct (in_dec Z.eq_dec m d) as [has_m|lacks_m].
    + assert (beyond : forall w, In w d -> m < w -> 0 < turn (q m) (Point edge_of_box (-1)) (q w)).
      { intros w has_w ?. pose proof (in_d _ has_w).
        pose proof (shallow d w is_cell in_d (or_introl has_m) has_w) as low.
        specialize (right_of_m w ltac:(lia)). rewrite (after w) by lia. unfold turn. cbn [translate px py].
        rewrite on_top.
        clear - low right_of_m at_m. nia. }
      exists (q m), (Point edge_of_box (-1)). split; [|split].
      * intros w own%in_c%before. unfold turn. cbn [px py]. rewrite on_top. clear - own at_m.
        destruct (Z.eq_dec (py (q w)) 0) as [level|]; [rewrite level in *; lia|nia].
      * intros w has_w. pose proof (in_d _ has_w). specialize (beyond w has_w).
        destruct (Z.eq_dec w m) as [->|]; [unfold turn|]; lia.
      * exists y. specialize (beyond y has_y). intuition lia.
    + assert (beyond : forall w, In w d -> edge_of_box < px (q w)).
      { intros w has_w. pose proof (in_d _ has_w). assert (w <> m) by congruence. specialize (right_of_m w).
        rewrite after by lia. cbn. lia. }
      exists (Point edge_of_box 1), (Point edge_of_box 0). split; [intros w ?%in_c%before; by_coordinates|].
      split; [intros w ?%beyond; by_coordinates|]. exists y. split; [auto|]. apply beyond in has_y. by_coordinates.
Qed.

(** The other way round: all of a row is left of its last vertex, and nothing of what follows is. *)
Lemma fine_after_row a m b s t : cut g a b m -> is_row a m s -> fine g m b (place t) -> place t m = origin ->
  (forall w, m <= w <= b -> 0 <= px (place t w)) -> fine g a b (place (attach m s t)).
Proof.
  intros is_cut row_s second at_m right_of_m. pose proof (row_box _ _ _ row_s). pose proof (proj1 is_cut).
  destruct row_s as [is_shelf _ left_of_m _ _]. apply (fine_join g is_nested a m b); auto.
  - apply (fine_equal _ _ _ (place s)); [apply is_shelf|]. intros. by_sides. reflexivity.
  - apply (fine_equal _ _ _ _ _ (fine_translated _ _ (east s) 0 _ second)). intros w ?. by_sides; [|reflexivity].
    replace w with m by lia. pose proof (shelf_facts _ _ _ m is_shelf). rewrite at_m. apply point_eq; cbn; lia.
  - intros c d x _ _ in_c in_d has_x ? _ _. exists (Point (east s) 1), (Point (east s) 0). split; [|split].
    + intros w ?%in_c. pose proof (shelf_facts _ _ _ w is_shelf). unfold turn. by_sides.
    + intros w ?%in_d. specialize (right_of_m w). unfold turn. by_sides. replace w with m by lia. lia.
    + exists x. split; [auto|]. apply in_c in has_x. specialize (left_of_m x). unfold turn. by_sides.
Qed.

Lemma shelf_attach a m b s t : cut g a b m -> shelf a m s -> shelf m b t -> fine g a b (place (attach m s t)) ->
  shelf a b (attach m s t).
Proof.
  intros is_cut first second is_fine. pose proof (proj1 is_cut).
  pose proof (shelf_facts _ _ _ m first). pose proof (shelf_facts _ _ _ m second). split; auto; try lia.
  - apply (boxed_attach a m b); [apply first|apply second|lia|apply second|lia].
  - by_sides. apply first.
  - by_places. lia.
  - intros w ?. destruct (cut_halves a b m w is_cut) as [early late]. by_sides.
    + rewrite early by lia. apply first. lia.
    + rewrite late, Z.add_0_r by lia. apply second. lia.
  - intros w w' ? ?. pose proof (shelf_ordered _ _ _ first w w'). pose proof (shelf_ordered _ _ _ second w w').
    pose proof (shelf_facts _ _ _ w first). pose proof (shelf_facts _ _ _ w' second). by_sides.
Qed.

Lemma leftmost_attach a m b s t : shelf a m s -> leftmost a m s -> leftmost m b t -> leftmost a b (attach m s t).
Proof.
  intros is_shelf first second w ?. specialize (first w). specialize (second w).
  pose proof (shelf_order _ _ _ is_shelf). pose proof (shelf_facts _ _ _ a is_shelf). by_sides.
Qed.

Lemma shelf_then_row a m b s t : cut g a b m -> shelf a m s -> is_row m b t -> shelf a b (attach m s t).
Proof.
  intros is_cut first second. pose proof (proj1 is_cut). apply shelf_attach; auto; [apply second|].
  apply (fine_attach a m b _ t (east s)); auto.
  - apply (fine_equal _ _ _ (place s)); [apply first|]. intros. by_sides. reflexivity.
  - pose proof (shelf_facts _ _ _ m first). by_sides.
  - intros w ?. pose proof (shelf_facts _ _ _ w first). by_sides.
  - intros. by_sides. reflexivity.
Qed.

Lemma row_then_shelf a m b s t : cut g a b m -> is_row a m s -> shelf m b t -> leftmost m b t ->
  shelf a b (attach m s t).
Proof.
  intros is_cut first second right_of_m. apply shelf_attach; auto; [apply first|].
  apply fine_after_row; auto; try apply second.
  intros w ?. pose proof (west_of_leftmost _ _ _ second right_of_m). pose proof (shelf_facts _ _ _ w second). lia.
Qed.

(** Two subgraphs that share a cut vertex can stand side by side. *)
Lemma row_then_row a m b s t : a < m -> cut g a b m -> is_row a m s -> is_row m b t -> is_row a b (attach m s t).
Proof.
  intros ? is_cut first second. pose proof (proj1 is_cut). pose proof (row_shelf _ _ _ first) as is_shelf.
  pose proof (shelf_facts _ _ _ m is_shelf) as at_m. split.
  - apply shelf_then_row; auto.
  - apply leftmost_attach; auto; [apply first|apply second].
  - intros w ?. pose proof (row_rightmost _ _ _ first w). pose proof (row_rightmost _ _ _ second w).
    pose proof (row_leftmost _ _ _ second b). pose proof (shelf_facts _ _ _ w is_shelf). by_sides.
    replace b with m by lia. lia.
  - intros c w is_cell [bounded|bounded]%(cell_at_cut g is_nested a b m) ends has_w; auto; pose proof (bounded _ has_w);
      by_sides.
    + apply (row_faces _ _ _ first c); auto. destruct ends as [|has_b]; [auto|]. pose proof (bounded _ has_b).
      replace m with b by lia. auto.
    + replace w with m by lia. lia.
    + rewrite Z.add_0_r. apply (row_faces _ _ _ second c); auto. destruct ends as [?%bounded|]; [lia|auto].
  - intros x ?. apply (fine_attach a m b _ t (east s)); auto.
    + apply (fine_equal _ _ _ _ _ (row_shifts _ _ _ first x ltac:(assumption))). intros. by_sides; reflexivity.
    + by_sides.
    + intros w ?. pose proof (shelf_facts _ _ _ w is_shelf). by_sides.
    + intros. by_sides. reflexivity.
Qed.

End Rows.
