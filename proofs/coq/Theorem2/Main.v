(** Theorem 2, as Statement.v has it. *)
From Outerdraw Require Export Geometry.Good Theorem2.Height.

(** The induction hypothesis gives P.1 to P.4. *)
Lemma row_is_separated n g s dy : 2 <= n -> outerplane n g -> is_row (augmented n g) 0 (n - 1) s ->
  separated n g (place (translated 0 dy s)).
Proof.
  intros large is_outerplane [is_shelf right_of_u left_of_v shallow _].
  pose proof (shelf_facts _ _ _ _ 0 is_shelf ltac:(lia)).
  pose proof (augmented_dissection n g large is_outerplane) as dissects.
  assert (lower : forall w, 0 < w < n - 1 -> py (place s w) < 0).
  { intros w ?. pose proof (shelf_facts _ _ _ _ w is_shelf). enough (py (place s w) <> 0) by lia.
    intros [_ free]%is_shelf; [|lia]. specialize (free _ _ (has_root _ _ dissects)). lia. }
  split; by_places.
  - lia.
  - intros w inner joined. specialize (lower w inner). enough (-1 <= py (place s w)) by lia.
    destruct joined; [apply (shallow [0; w])|apply (shallow [w; n - 1])]; cbn; auto; try (intros x; cbn; lia);
      apply edge_cell, edge_kept; auto; (split; [lia|assumption]).
  - intros f w ? ? ? inner. specialize (lower w inner). enough (-1 <= py (place s w)) by lia.
    apply (shallow f); auto; [apply face_cell, face_kept|apply (face_range n g)]; auto.
  - intros w ?%lower. lia.
  - intros w ?. specialize (right_of_u w). specialize (left_of_v (w - 1)). lia.
Qed.

Lemma spans_fill n f hi : spans f 0 (n - 1) 0 hi -> fills n f (hi + 1).
Proof.
  intros exactly k. transitivity (0 <= k <= hi); [rewrite <- (exactly k); split; intros (w & ?); exists w|]; lia.
Qed.

Theorem theorem2 : theorem2_for draw 794.
Proof.
  intros n g ? is_outerplane. unfold draw, draw_with. destruct (Z.ltb_spec n 2) as [small|large]; cbv zeta.
  - split; [apply no_edges_is_good; assumption|]. split; [split; cbn; intros; lia|]. exists n, n.
    enough (fills n (fun _ => 0) n) by (cbn [single place origin px py]; intuition lia). intros k.
    split; [intros (w & ?)|exists 0]; lia.
  - pose proof (augmented_dissection n g large is_outerplane) as dissects.
    pose proof (augmented_tidy n g large is_outerplane) as is_tidy.
    pose proof (has_root _ _ dissects) as top.
    pose proof (lemma4 n _ dissects is_tidy (Z.to_nat n) _ _ top ltac:(lia)) as low.
    pose proof (draws_separated n _ dissects is_tidy (choose_leaf (weighted (augmented n g)))
                  (fun u v order => proj1 (choose_leaf_spec _ u v order)) (Z.to_nat n) _ _ top ltac:(lia)) as drawn.
    set (s := draw_separated _ _ _ _ _ _) in *. pose proof (row_box _ _ _ _ drawn) as box.
    split; [apply fine_is_good, fine_translated, drawn; assumption|]. split; [apply row_is_separated; assumption|].
    destruct (boxed_translated _ _ 0 (- south s) s (shelf_boxed _ _ _ _ (row_shelf _ _ _ _ drawn))) as [columns rows].
    cbn [translated west east south north] in columns, rows. replace (west s + 0) with 0 in columns by lia.
    rewrite Z.add_opp_diag_r in rows.
    eexists _, _. split; [apply spans_fill, columns|]. split; [apply spans_fill, rows|]. split; [lia|]. intros _.
    destruct (size_bounds n _ dissects is_tidy 0 (n - 1)) as [? _]; try lia. unfold c in low.
    replace (north s + - south s + 1) with (1 - south s) by lia. apply Z.sqrt_le_square in low; lia.
Qed.

Theorem height_recurrence : forall n g, 2 <= n -> outerplane n g ->
  fits n (fun w => py (draw n g w)) (recurrence n g).
Proof.
  intros n g large is_outerplane v w ? ?. unfold draw, draw_with, recurrence. destruct (Z.ltb_spec n 2); [lia|].
  pose proof (augmented_dissection n g large is_outerplane) as dissects.
  pose proof (augmented_tidy n g large is_outerplane) as is_tidy. pose proof (has_root _ _ dissects) as top.
  pose proof (within_recurrence n _ dissects is_tidy (Z.to_nat n) _ _ top ltac:(lia)).
  pose proof (draws_separated n _ dissects is_tidy (choose_leaf (weighted (augmented n g)))
                (fun u v order => proj1 (choose_leaf_spec _ u v order)) (Z.to_nat n) _ _ top ltac:(lia)) as drawn.
  pose proof (shelf_facts _ _ _ _ v (row_shelf _ _ _ _ drawn) ltac:(lia)).
  pose proof (shelf_facts _ _ _ _ w (row_shelf _ _ _ _ drawn) ltac:(lia)). cbv zeta. by_places. lia.
Qed.
