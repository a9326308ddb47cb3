(** From the invariant to the statement: a fine drawing of the augmented graph is a good one of the graph. *)
From Outerdraw Require Export Geometry.Rotation Graph.Augmentation.

(** Cells that are apart share no point, and the added edges take no face away. *)
Theorem fine_is_good n g p : 2 <= n -> outerplane n g -> fine (augmented n g) 0 (n - 1) p -> good n g p.
Proof.
  intros large is_outerplane is_fine. pose proof (augmented_dissection n g large is_outerplane) as dissects.
  set (holds := fun c q => cell (augmented n g) c /\ within 0 (n - 1) c /\ amid p c q).
  assert (one_cell : forall c d q, holds c q -> holds d q -> same c d).
  { intros c d q (cell_c & ? & ?) (cell_d & ? & ?). destruct (fine_apart _ _ _ _ is_fine c d) as [|is_apart]; auto.
    apply cell_has_vertex in cell_c as (x & ?), cell_d as (y & ?); try apply (dissection_nested n), dissects.
    destruct (apart_share_no_point p c d q x y); auto. }
  assert (at_vertex : forall w, 0 <= w < n -> holds [w] (p w)).
  { intros w ?. split; [constructor|]. split; [intros x [<-|[]]; lia|apply amid_vertex]. }
  assert (in_edge : forall a b q, edge g a b -> between (p a) (p b) q -> holds [a; b] q).
  { intros a b q kept%(edge_kept n) ?; auto. pose proof (edge_range _ _ dissects _ _ kept).
    split; [constructor; assumption|]. split; [intros w; cbn; lia|apply amid_edge; assumption]. }
  assert (in_face : forall f q, face g f -> inside p f q -> holds f q).
  { intros f q ? ?. split; [apply face_cell, face_kept; auto|].
    split; [apply (face_range n g)|apply (amid_face g)]; auto. }
  split.
  - apply (fine_points_differ n _ p is_fine).
  - intros a b w is_edge ? ?. assert (equal : same [a; b] [w]) by eauto.
    pose proof (equal a). pose proof (equal b). destruct is_edge. cbn in *. lia.
  - intros a b c d q one other ? ?. assert (equal : same [a; b] [c; d]) by eauto.
    pose proof (equal a). pose proof (equal b). destruct one, other. cbn in *. lia.
  - intros f ?. apply is_fine; [apply face_kept|apply (face_range n g)]; auto.
  - intros f w is_face ? ?. assert (equal : same f [w]) by eauto.
    destruct (third_vertex g f w w is_face) as (x & [|[]]%equal & ?). lia.
  - eauto.
  - intros v a b c ? ? ?. apply (fine_rotations n _ p dissects is_fine); apply adjacent_kept; auto.
Qed.

Lemma no_edges_is_good n g p : n < 2 -> outerplane n g ->
  good n g p /\ (forall a b, ~ adjacent g a b) /\ forall f, ~ face g f.
Proof.
  intros small [ends _].
  assert (no_edge : forall a b, ~ adjacent g a b).
  { intros a b joined. pose proof (ends _ _ joined). pose proof (ends _ _ (adjacent_sym _ _ _ joined)). lia. }
  assert (no_face : forall f, ~ face g f).
  { intros f [(a & b & _ & ? & ? & _ & ? & _) chordless]. destruct (side_from f a b) as (c & is_side); auto; [lia|].
    apply (no_edge a c), chordless; auto. apply is_side. }
  split; [|auto]. split; [lia|intros ? ? ? [_ []%no_edge]|intros ? ? ? ? ? [_ []%no_edge]|intros ? []%no_face
      |intros ? ? []%no_face
                       |intros ? ? ? []%no_face|intros ? ? ? ? []%no_edge].
Qed.
