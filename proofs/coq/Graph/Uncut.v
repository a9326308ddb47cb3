(** Sets of vertices that no edge cuts in two. Those are the parts of faces, however the circle is numbered. *)
From Outerdraw Require Export Graph.Faces.

Definition uncut (g : graph) (c : list Z) : Prop := forall a b x y, edge g a b -> In x c -> In y c -> a < x < b ->
  a <= y <= b.

Lemma cell_is_uncut g c : nested g -> cell g c -> uncut g c.
Proof.
  intros is_nested (lo & hi & [_ _ on_top sees _])%cell_span a b x y other [? free]%sees [? _]%sees; [|assumption].
  specialize (free a b other). destruct on_top as [|top]; [lia|].
  pose proof (no_crossing g is_nested _ _ _ _ top other). lia.
Qed.

(** Some edge sees the whole of an uncut set. *)
Lemma uncut_is_visible n g c : dissection n g -> within 0 (n - 1) c -> uncut g c ->
  exists lo hi, edge g lo hi /\ (lo + 1 < hi \/ n = 2) /\ forall w, In w c -> visible g lo hi w.
Proof.
  intros dissects bounded is_uncut. pose proof (has_root _ _ dissects) as top.
  assert (wide : 0 + 1 < n - 1 \/ n = 2) by (destruct top; lia). revert top wide bounded. generalize 0 (n - 1).
  intros lo hi. pattern lo, hi. apply length_induction. clear lo hi. intros lo hi shorter top wide bounded.
  destruct (all_or_some (fun '(a, b, w) =>
      negb ((lo <=? a) && (a <? w) && (w <? b) && (b <=? hi) && (b - a <? hi - lo))) (list_prod (edges g) c))
    as [none|([[a b] w] & [lower%in_edges has_w]%in_prod_iff & ?)].
  - exists lo, hi. do 2 (split; [assumption|]). intros w has_w. split; [auto|]. intros a b other%in_edges.
    specialize (none (a, b, w) (in_prod _ _ _ _ other has_w)). cbv beta iota in none. lia.
  - apply (shorter a b); auto; try lia. intros y has_y. apply (is_uncut a b w); auto. lia.
Qed.
