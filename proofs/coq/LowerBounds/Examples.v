(** Drawings that meet the definitions of LowerBoundStatement.v. *)
From Coq Require Import Lqa.
From Outerdraw Require Import LowerBounds.KeptEmbedding.
From Outerdraw Require Checker.CheckProof.

(** The definition does not see the vertices' numbers: two of them, or several pairs, may trade places. *)
Lemma traded_places n g p (trade : Z -> Z) : (forall w, trade (trade w) = w) ->
  (forall w, 0 <= w < n -> 0 <= trade w < n) -> (forall a b, adjacent g a b -> adjacent g (trade a) (trade b)) ->
  internally_strictly_convex_drawing n g p -> internally_strictly_convex_drawing n g (fun w => p (trade w)).
Proof.
  intros back is_vertex is_edge [is_planar lined].
  assert (one_to_one : forall a b, trade a = trade b <-> a = b) by (split; congruence).
  assert (is_cycle : forall v, cycle g v -> cycle g (fun i => trade (v i))).
  { intros v (? & k & ?). split; [auto|]. exists k. setoid_rewrite one_to_one. assumption. }
  assert (is_tiled : forall a b, tiled strictly_convex_polygon n g p (trade a) (trade b) ->
                       tiled strictly_convex_polygon n g (fun w => p (trade w)) a b).
  { intros a b (t & i & [? strict no_vertex no_edge] & start & stop). exists (fun i => trade (t i)), i.
    rewrite start, stop, !back. split; [|auto]. unfold strictly_convex_polygon, surrounds in *. split; auto.
    - intros l j. rewrite !back, !one_to_one. apply strict.
    - intros w outside%is_vertex%no_vertex inner. apply outside. intros l. specialize (inner l). cbv beta in inner.
      rewrite !back in inner. assumption.
    - intros x y q joined%is_edge on_edge inner. apply (no_edge _ _ q joined on_edge). intros l. specialize (inner l).
      cbv beta in inner. rewrite !back in inner. assumption. }
  split; [split|intros v [|]%is_cycle%lined; auto].
  - intros v w ? ? equal. apply one_to_one, is_planar; auto.
  - intros a b w ? ?. apply is_planar; auto.
  - intros a b c d q one%is_edge other%is_edge on_one on_other.
    pose proof (edges_apart _ _ _ is_planar _ _ _ _ q one other on_one on_other) as equal.
    rewrite !one_to_one in equal. assumption.
Qed.

(** Three triangles at the vertex 0. The first two have traded places, and each of them is mirrored. *)
Definition three_triangles : graph := [(0, 1); (1, 2); (2, 0); (0, 3); (3, 4); (4, 0); (0, 5); (5, 6); (6, 0)].
Definition permuted : drawing := fun w => let x := if (1 <=? w) && (w <=? 4) then 5 - w else w in Point x (x * x).

Example permuted_blocks : outerplane 7 three_triangles /\
  internally_strictly_convex_drawing 7 three_triangles permuted /\ ~ strictly_good 7 three_triangles permuted.
Proof.
  destruct (proj1 (CheckProof.check_strictly_is_exact 7 three_triangles (fun x => Point x (x * x))))
    as [is_outerplane in_order]; [vm_compute; reflexivity|].
  split; [assumption|split].
  - apply (traded_places 7 three_triangles (fun x => Point x (x * x)) (fun w => if (1 <=? w) && (w <=? 4) then 5 - w
        else w));
      [| | |apply strictly_good_is_let_in; assumption].
    + intros w. destruct ((1 <=? w) && (w <=? 4)) eqn:first; [destruct ((1 <=? 5 - w) && _) eqn:second|rewrite first];
        lia.
    + intros w. destruct ((1 <=? w) && (w <=? 4)) eqn:first; lia.
    + intros a b member%in_darts. apply in_darts.
      repeat destruct member as [[= <- <-]|member]; [cbn; tauto..|destruct member].
  - intros keeps. assert (accepted := proj2 (CheckProof.check_strictly_is_exact _ _ _) (conj is_outerplane keeps)).
    vm_compute in accepted. discriminate.
Qed.

Definition triangle : graph := [(0, 1); (1, 2); (2, 0)].
Definition corner : drawing := fun w => if w =? 1 then Point 2 0 else if w =? 2 then Point 0 2 else Point 0 0.

Local Ltac is_clear :=
  intros z [(s & ? & ? & ?)| ->] (x & y & t & member%in_darts & on_edge);
  repeat destruct member as [[= <- <-]|member]; try contradiction; cbn in *; unfold inject_Z in *; lra.
Local Ltac leaves_by q r :=
  exists q, r; split; [exists (1 # 2); repeat split|split; [reflexivity|split; [is_clear|]]].

(** Inside is a tile, and from each edge a polyline leads round the triangle to the right. *)
Example triangle_has_unbounded_face : each_face_is_tile_or_unbounded strictly_convex_polygon 3 triangle corner.
Proof.
  destruct (proj1 (CheckProof.check_strictly_is_exact 3 triangle corner)) as (is_outerplane & is_good & strict);
    [vm_compute; reflexivity|].
  split; [apply good_is_planar; assumption|].
  assert (sides : forall a b, side [0; 1; 2] a b <-> In (a, b) triangle).
  { intros a b. unfold side, cyclic. cbn [In triangle]. rewrite !pair_equal_spec. split; [|repeat split; intros; lia].
    intros (? & ? & ? & none). pose proof (none 0). pose proof (none 1). pose proof (none 2). clear none. lia. }
  intros a b [inner%sides|outer]; [left|right].
  { apply ring_is_tiled with (c := [0; 1; 2]); eauto using strict_by_sides.
    split; [exists 0, 1, 2; cbn; lia|]. intros x y ?%sides. left. assumption. }
  assert (far : forall y, escapes 3 triangle corner (QPoint 5 y)).
  { intros y. apply far_right. intros w _. unfold corner. destruct (w =? 1), (w =? 2); reflexivity. }
  destruct outer as [[= <- <-]|[[= <- <-]|[[= <- <-]|[]]]].
  - leaves_by (QPoint 1 0) (QPoint 5 (-1)). apply far.
  - leaves_by (QPoint 1 1) (QPoint 5 1). apply far.
  - leaves_by (QPoint 0 1) (QPoint (-1) (-1)). apply by_way_of with (2 := far (-1)%Q). is_clear.
Qed.
