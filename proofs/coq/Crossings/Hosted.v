(** A strictly convex drawing of the frame is one of the graph. Edges that do not cross each other can all be added to
    the frame, and the drawing stays good; so any two or three edges lie as they should. *)
From Outerdraw Require Export Crossings.Frame Geometry.Strict.

Section Hosted.
Variables (n : Z) (g h : graph) (p : drawing).
Hypothesis large : 2 <= n.
Hypothesis is_1_plane : outer_1_plane n g.
Hypothesis is_hosted : hosts n h g.
Hypothesis is_drawn : drawn (augmented n h) 0 (n - 1) p.

(** The drawing stays good when edges of the graph are added that do not cross each other. *)
Lemma good_with more : (forall a b, In (a, b) more -> adjacent g a b) ->
  (forall a b c d, In (a, b) more -> In (c, d) more -> ~ cross a b c d) -> good n (more ++ h) p.
Proof.
  intros of_g apart. destruct is_hosted as [is_outerplane uncrossed _].
  pose proof (proj1 (outerplane_on_circle _ _) is_outerplane) as [ends none].
  assert (in_g : forall a b, adjacent more a b -> adjacent g a b) by (intros a b [|]; auto using adjacent_sym).
  assert (both : outerplane n (more ++ h)).
  { apply outerplane_on_circle. split; [intros a b [?%in_g%is_1_plane|]%adjacent_app; auto|].
    intros a b c d [one|]%adjacent_app [other|]%adjacent_app; auto.
    - destruct one as [one|one], other as [other|other]; pose proof (apart _ _ _ _ one other); unfold cross in *; tauto.
    - intros ?%cross_sym. apply (uncrossed c d a b); auto. }
  apply drawn_is_strictly_good; auto. intros c d ? ? uncut_c uncut_d.
  assert (fewer : forall a b, edge (augmented n h) a b -> edge (augmented n (more ++ h)) a b).
  { intros a b. rewrite !augmented_edge, !in_augmented by assumption. unfold edge. rewrite adjacent_app. tauto. }
  apply is_drawn; auto; intros a b x y ?%fewer; eauto.
Qed.

Lemma crossing_is_a_face a b c d : a < b < c -> c < d -> adjacent g a c -> adjacent g b d -> face h [a; b; c; d].
Proof.
  intros ? ? one other. destruct is_hosted as [[ends _] uncrossed framed].
  assert (across : cross a c b d) by (apply cross_of_edges; lia).
  assert (sides : adjacent h a b /\ adjacent h c b /\ adjacent h c d /\ adjacent h a d).
  { repeat split; eapply framed, side_of_crossing; eauto using adjacent_sym; unfold cross in *; tauto. }
  assert (diagonals : ~ adjacent h a c /\ ~ adjacent h b d)
    by (split; intros ?; [apply (uncrossed a c b d)|apply (uncrossed b d a c)]; auto using cross_sym).
  apply quadrilateral_is_face; try (apply sides || apply diagonals); auto; [apply ends|apply adjacent_sym, sides..].
Qed.

Lemma host_holds : holds h g.
Proof.
  intros x y [less joined]. destruct (crossed_or_not g x y) as [|(s & t & other & across)].
  { left. split; [assumption|]. apply is_hosted, frame_is_frame. auto. }
  right. assert (exists c d, c < d /\ adjacent g c d /\ cross x y c d) as (c & d & less' & ? & order).
  { pose proof (proj1 is_1_plane _ _ other).
    destruct (Z_lt_le_dec s t); [exists s, t|exists t, s]; auto using adjacent_sym, cross_flip_other with zarith. }
  apply cross_of_edges in order as [|]; auto; [exists x, c, y, d|exists c, x, d, y]; do 2 (split; [lia|]);
    (split; [apply crossing_is_a_face; auto; lia|auto]).
Qed.

(** Each part of the claim speaks of a few edges, which either cross or can be added together. *)
Theorem hosted_is_good : good_with_crossings n g p.
Proof.
  destruct (drawn_is_strictly_good n h p large (host_outerplane _ _ _ is_hosted) is_drawn) as [strict diagonals].
  assert (alone : forall a b, ~ cross a b a b) by (unfold cross, cyclic; lia). split.
  - intros a b w [? ?]. apply (good_with [(a, b)]);
      [intros x y [[= <- <-]|[]]; auto|intros ? ? ? ? [[= <- <-]|[]] [[= <- <-]|[]]; auto|].
    split; [assumption|left; left; reflexivity].
  - intros a b c d [less one] [less' other] differ. split.
    + intros (q & on_one & on_other). destruct (crosses (a, b) (c, d)) eqn:test; [apply crosses_spec, test|].
      assert (apart : ~ cross a b c d) by (rewrite <- crosses_spec, test; discriminate).
      assert (is_good : good n ([(a, b); (c, d)] ++ h) p).
      { apply good_with; [intros x y [[= <- <-]|[[= <- <-]|[]]]; auto|].
        intros ? ? ? ? [[= <- <-]|[[= <- <-]|[]]] [[= <- <-]|[[= <- <-]|[]]]; auto using cross_sym. }
      destruct (edges_disjoint _ _ _ is_good a b c d q); auto; [split; [assumption|left; cbn; auto]..|congruence].
    + intros [|]%cross_of_edges; auto;
        [destruct (diagonals a c b d) as [(q & ? & ?) _]|destruct (diagonals c a d b) as [(q & ? & ?) _]];
        eauto; try lia; apply crossing_is_a_face; auto; lia.
  - intros v a b c ? ? ?. apply (good_with [(v, a); (v, b); (v, c)]); [| |left; cbn; auto..].
    + intros x y [[= <- <-]|[[= <- <-]|[[= <- <-]|[]]]]; auto.
    + intros x y s t one other. assert (x = v) by (cbn in one; intuition congruence).
      assert (s = v) by (cbn in other; intuition congruence).
      clear one other. unfold cross, cyclic. lia.
  - exists h. split; [apply is_hosted|auto using host_holds].
Qed.

End Hosted.
