(** Theorem 12, as Statement.v has it. *)
From Outerdraw Require Export Geometry.Strict Theorem12.Outerpath.

(** For any vertex from which on the internal edges are nested. *)
Lemma drawn_from n g first : outerpath n g -> 0 <= first < n -> nest (long_edges n g first) ->
  let p := draw_from n first (blocks (rungs_from n g first) (Z.to_nat n) 0 0 (n - 1)) in
  drawn (augmented n g) 0 (n - 1) p /\ forall k, narrow (rungs_from n g first) 0 (n - 1) k ->
    fits n (fun w => px (p w)) ((2 * k - 5) * (n - 1) + 1) /\ fits n (fun w => py (p w)) (4 * k - 10).
Proof.
  intros is_outerpath range nests. pose proof is_outerpath as (large & is_outerplane & _). unfold draw_from. cbv zeta.
  destruct (rungs_are_drawn n g is_outerpath first range nests) as [[at_u at_v] right is_drawn size].
  set (q := blocks _ _ _ _ _) in *. clearbody q.
  assert (numbers : forall w, 0 <= w <= n - 1 -> 0 <= renumber n first w <= n - 1)
    by (intros w; pose proof (renumber_spec n first w); lia).
  split.
  { assert (images : forall c, within 0 (n - 1) c -> uncut (augmented n g) c ->
              within 0 (n - 1) (map (renumber n first) c) /\ uncut (rungs_from n g first) (map (renumber n first) c)).
    { intros c bounded is_uncut. split; [intros x (w & <- & ?%bounded)%in_map_iff; auto|]. apply stays_uncut; auto.
      intros a b x y ?. apply is_uncut, edge_kept; auto. lia. }
    intros c d in_c in_d [? ?]%images [? ?]%images; auto.
    apply (parted_moved q _ (renumber n first) (fun x => x) 1 0 (n - 1)); auto; [intros; lia|intros w [|]; auto| |].
    - intros x y. pose proof (renumber_spec n first x). pose proof (renumber_spec n first y). lia.
    - intros x y z ? ?. rewrite !Z.mul_1_l. apply renumber_cyclic; unfold cyclic; lia. }
  intros k is_narrow. specialize (fun w => size 0 (n - 1) k w is_narrow).
  assert (3 <= k) by (specialize (size 1); lia).
  assert (box : forall w, 0 <= w <= n - 1 ->
      0 <= px (q w) <= (2 * k - 5) * (n - 1) /\ 6 - 2 * k <= py (q w) <= 2 * k - 5).
  { intros w ?. specialize (size w). specialize (right w).
    assert (0 <= (2 * k - 5) * (n - 1)) by (apply Z.mul_nonneg_nonneg; lia).
    destruct (Z.eq_dec w 0) as [->|]; [rewrite at_u|destruct (Z.eq_dec w (n - 1)) as [->|]; [rewrite at_v|]];
      cbn [px py]; lia. }
  split; intros v w ? ?; pose proof (box _ (numbers v ltac:(lia))); pose proof (box _ (numbers w ltac:(lia))); lia.
Qed.

Theorem theorem12 : theorem12_for draw_outerpath.
Proof.
  intros n g is_outerpath. pose proof is_outerpath as (large & is_outerplane & _).
  destruct (first_vertex_spec n g is_outerpath) as [range nests].
  destruct (drawn_from n g _ is_outerpath range nests) as [[? ?]%drawn_is_strictly_good size]; [|lia|assumption].
  do 2 (split; [assumption|]). intros k ?. apply size, rungs_are_narrow; assumption.
Qed.
