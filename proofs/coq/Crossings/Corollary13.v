(** Corollary 13, as CrossingStatement.v has it. *)
From Outerdraw Require Export Crossings.Hosted Crossings.Staircase Theorem12.Main.

Lemma outerpath_of_same_edges n g h : (forall a b, adjacent g a b <-> adjacent h a b) -> outerpath n g -> outerpath n h.
Proof.
  intros equal (large & [ends none] & circle & path). unfold outerpath, outerplane, face, is_internal_side, edge in *.
  split; [assumption|].
  split; [|split]; [split; setoid_rewrite <- equal; assumption|setoid_rewrite <- equal; assumption|].
  intros f [a b] [c d] [x y]. setoid_rewrite <- equal. apply (path f (a, b) (c, d) (x, y)).
Qed.

Section Rotated.
Variables (n first : Z).
Hypothesis first_range : 0 <= first < n.
Let forth := renumber n first.
Let back := renumber n (n - first).

Lemma forth_range w : 0 <= w < n -> 0 <= forth w < n.
Proof. pose proof (renumber_spec n first w). unfold forth. lia. Qed.

Lemma forth_back x : 0 <= x < n -> 0 <= back x < n /\ forth (back x) = x.
Proof.
  pose proof (renumber_spec n (n - first) x). pose proof (renumber_spec n first (back x)). unfold forth, back in *. lia.
Qed.

Lemma forth_injective v w : 0 <= v < n -> 0 <= w < n -> forth v = forth w -> v = w.
Proof. pose proof (renumber_spec n first v). pose proof (renumber_spec n first w). unfold forth. lia. Qed.

Definition is_simple (g : graph) : Prop := forall a b, adjacent g a b -> 0 <= a < n /\ a <> b.

Lemma both_ends g a b : is_simple g -> adjacent g a b -> 0 <= a < n /\ 0 <= b < n /\ forth a <> forth b.
Proof.
  intros simple joined. pose proof (simple _ _ joined). pose proof (simple _ _ (adjacent_sym _ _ _ joined)).
  pose proof (forth_injective a b). lia.
Qed.

Lemma cross_forth g h a b c d : is_simple g -> is_simple h -> adjacent g a b -> adjacent h c d ->
  (cross (forth a) (forth b) (forth c) (forth d) <-> cross a b c d).
Proof.
  intros ? ? (? & ? & _)%both_ends (? & ? & _)%both_ends; try assumption. unfold cross, forth.
  rewrite !renumber_cyclic by assumption. reflexivity.
Qed.

(** To show that edges do not cross, it is enough to take each from its lower end. *)
Lemma no_cross_upwards g h : is_simple g -> is_simple h ->
  (forall a b c d, adjacent g a b -> adjacent h c d -> forth a < forth b -> forth c < forth d ->
      ~ cross (forth a) (forth b) (forth c) (forth d)) ->
  forall a b c d, adjacent g a b -> adjacent h c d -> ~ cross a b c d.
Proof.
  intros simple simple' none a b c d one other across%(cross_forth g h); try assumption.
  pose proof (both_ends _ _ _ simple one) as (_ & _ & ?). pose proof (both_ends _ _ _ simple' other) as (_ & _ & ?).
  destruct (Z_lt_le_dec (forth a) (forth b)), (Z_lt_le_dec (forth c) (forth d));
    [apply (none a b c d)|apply (none a b d c)|apply (none b a c d)|apply (none b a d c)]; auto using adjacent_sym;
      try lia; unfold cross in *; tauto.
Qed.

Lemma long_edge h a b : adjacent h a b -> forth a + 1 < forth b -> In (forth a, forth b) (long_edges n h first).
Proof. intros. apply in_long_edges. eauto 6. Qed.

(** The middle one of three nested sides would cut the face. *)
Lemma nest_is_outerpath h : 3 <= n -> is_simple h -> (forall a b, next_to n a b -> adjacent h a b) ->
  nest (long_edges n h first) -> outerpath n h.
Proof.
  intros large simple circle nests. assert (is_outerplane : outerplane n h).
  { apply outerplane_on_circle. split; [assumption|]. apply no_cross_upwards; try assumption.
    intros a b c d one other ? ? across%cross_of_edges; try assumption.
    pose proof (nests _ _ _ _ (long_edge _ _ _ one ltac:(lia)) (long_edge _ _ _ other ltac:(lia))). lia. }
  do 3 (split; [assumption|]). intros f e e' e'' is_face.
  pose proof (proj1 (uncut_on_circle h f) (cell_is_uncut h f (proj2 is_outerplane) (face_cell h f is_face)))
    as is_uncut.
  pose (rung a b := adjacent h a b /\ In a f /\ In b f /\ forth a + 1 < forth b).
  assert (upwards : forall e, is_internal_side n h f e -> exists a b, rung a b /\ e = (Z.min a b, Z.max a b)).
  { intros [a b] ([? joined] & apart & ? & ?). pose proof (both_ends _ _ _ simple joined) as (? & ? & _).
    unfold next_to in apart.
    assert (far : forth a + 1 < forth b \/ forth b + 1 < forth a)
      by (pose proof (renumber_spec n first a); pose proof (renumber_spec n first b); unfold forth; lia).
    clear apart. destruct far; [exists a, b|exists b, a];
      (split; [unfold rung; auto using adjacent_sym|f_equal; lia]). }
  pose (under a b c d := forth a <= forth c /\ forth d <= forth b).
  assert (order : forall a b c d, rung a b -> rung c d -> under a b c d \/ under c d a b).
  { intros a b c d (? & _ & _ & ?) (? & _ & _ & ?). apply nests; apply long_edge; assumption. }
  assert (chain : forall a b c d x y, rung a b -> rung c d -> rung x y -> under a b c d -> under c d x y ->
      (a = c /\ b = d) \/ (c = x /\ d = y)).
  { intros a b c d x y (one & ? & ? & ?) (middle & _ & _ & ?) (three & ? & ? & ?) [] [].
    specialize (fun i o => is_uncut c d i o middle).
    apply (both_ends _ _ _ simple) in one as (? & ? & _), middle as (? & ? & _), three as (? & ? & _).
    assert (cut : forall i o, In i f -> In o f -> 0 <= i < n -> 0 <= o < n -> forth c < forth i < forth d ->
        forth c <= forth o <= forth d).
    { intros i o has_i has_o ? ?. specialize (is_uncut i o has_i has_o).
      rewrite <- (renumber_cyclic n first c i d), <- (renumber_cyclic n first d o c) in is_uncut by assumption.
      revert is_uncut. fold forth. unfold cyclic. clear. lia. }
    enough ((forth a = forth c /\ forth b = forth d) \/ (forth c = forth x /\ forth d = forth y)) as [[]|[]]
      by auto using forth_injective.
    pose proof (cut x a ltac:(assumption) ltac:(assumption)). pose proof (cut x b ltac:(assumption) ltac:(assumption)).
    pose proof (cut y a ltac:(assumption) ltac:(assumption)). pose proof (cut y b ltac:(assumption) ltac:(assumption)).
    lia. }
  intros (a & b & one & ->)%upwards (c & d & two & ->)%upwards (x & y & three & ->)%upwards.
  assert (transitive : forall a b c d x y, under a b c d -> under c d x y -> under a b x y)
    by (unfold under; clear; lia).
  destruct (order _ _ _ _ one two) as [one_two|two_one], (order _ _ _ _ two three)
    as [two_three|three_two], (order _ _ _ _ one three) as [one_three|three_one];
    match goal with outer : under ?a ?b ?c ?d, inner : under ?c ?d ?x ?y |- _ =>
      destruct (chain a b c d x y) as [[-> ->]|[-> ->]]; auto end.
Qed.

Variable g : graph.
Hypothesis is_1_plane : outer_1_plane n g.
Hypothesis is_outerpath : outerpath n (frame g).
Hypothesis nests : nest (long_edges n (frame g) first).
Let rungs := long_edges n (frame g) first.
Let turned := renumbered forth g.
Let simple : is_simple g := proj1 is_1_plane.
Let frame_simple : is_simple (frame g) := proj1 (proj1 (proj2 is_outerpath)).

Lemma rungs_are_long a b : In (a, b) rungs -> a + 1 < b.
Proof. intros []%in_long_edges. assumption. Qed.

Lemma rungs_are_uncrossed x y s t : In (x, y) rungs -> adjacent turned s t -> ~ cross x y s t.
Proof.
  intros (_ & a & b & one & -> & ->)%in_long_edges (c & d & other & -> & ->)%adjacent_renumbered. fold forth.
  rewrite (cross_forth (frame g) g) by assumption. apply (frame_crosses_nothing n g is_1_plane a b c d); assumption.
Qed.

Lemma rung_or_diagonal x y : adjacent turned x y -> x + 1 < y ->
  In (x, y) rungs \/ exists a b c d, kite turned a b c d /\ ((x = a /\ y = c) \/ (x = b /\ y = d)).
Proof.
  intros joined ?. pose proof joined as (a & b & one & -> & ->)%adjacent_renumbered.
  destruct (crossed_or_not g a b) as [|(c & d & other & across%(cross_forth g g))]; auto;
    [left; apply long_edge; [apply frame_is_frame|]; auto|right].
  assert (exists s t, s < t /\ adjacent turned s t /\ cross (forth a) (forth b) s t)
    as (s & t & ? & ? & [|]%cross_of_edges); try lia.
  - pose proof (both_ends _ _ _ simple other) as (_ & _ & ?).
    assert (adjacent turned (forth c) (forth d)) by (apply adjacent_renumbered; eauto).
    destruct (Z_lt_le_dec (forth c) (forth d)); [exists (forth c), (forth d)|exists (forth d), (forth c)];
      auto using adjacent_sym, cross_flip_other with zarith.
  - exists (forth a), s, (forth b), t. unfold kite. intuition.
  - exists s, (forth a), t, (forth b). unfold kite. intuition.
Qed.

Lemma kite_sides a b c d : kite turned a b c d ->
  In (a, d) rungs /\ (a + 1 < b -> In (a, b) rungs) /\ (b + 1 < c -> In (b, c) rungs) /\ (c + 1 < d -> In (c, d) rungs).
Proof.
  intros (? & ? & (u & w & one & -> & ->)%adjacent_renumbered & (v & x & other & -> & ->)%adjacent_renumbered).
  assert (across : cross u w v x) by (apply (cross_forth g g), cross_of_edges; auto; lia).
  repeat split; intros; (apply long_edge; [|lia]);
    [apply (side_of_crossing g u w x v)|apply (side_of_crossing g u w v x)|apply (side_of_crossing g v x w u)
        |apply (side_of_crossing g w u x v)];
    auto using adjacent_sym, cross_flip, cross_flip_other, cross_sym.
Qed.

Let added := renumbered back (chords turned rungs).
Let whole := triangulated n g first.

Lemma chord_range x y : In (x, y) (chords turned rungs) -> 0 <= x /\ x + 1 < y < n.
Proof.
  intros (? & s & t & (_ & a & b & (?%forth_range & ?%forth_range & _)%both_ends & ->
      & ->)%in_long_edges & ?)%chord_is_long;
    auto using rungs_are_long. unfold forth in *. lia.
Qed.

Lemma added_is_chord a b : adjacent added a b ->
  0 <= a < n /\ (In (forth a, forth b) (chords turned rungs) \/ In (forth b, forth a) (chords turned rungs)).
Proof.
  intros (x & y & chord & -> & ->)%adjacent_renumbered.
  assert (0 <= x < n /\ 0 <= y < n) as [[? ->]%forth_back [_ ->]%forth_back]; [|auto].
  destruct chord as [?%chord_range|?%chord_range]; lia.
Qed.

Lemma added_simple : is_simple added.
Proof.
  intros a b [? chord]%added_is_chord. split; [assumption|]. intros <-.
  destruct chord as [?%chord_range|?%chord_range]; lia.
Qed.

Lemma whole_rungs x y : In (x, y) (long_edges n whole first) <-> In (x, y) (chords turned rungs ++ rungs).
Proof.
  rewrite in_app_iff, in_long_edges. split.
  - intros (? & a & b & [[_ [|?%chord_range]]%added_is_chord|]%adjacent_app & -> & ->);
      [auto|unfold forth in *; lia|right; apply long_edge; assumption].
  - intros [chord|(? & a & b & ? & ?)%in_long_edges];
      [|split; [assumption|]; exists a, b; split; [apply adjacent_app|]; auto].
    pose proof (chord_range _ _ chord). split; [lia|]. exists (back x), (back y).
    split; [|split; symmetry; apply forth_back; lia].
    apply adjacent_app. left. apply adjacent_renumbered. exists x, y. split; [left; assumption|auto].
Qed.

Lemma whole_nests : nest (long_edges n whole first).
Proof.
  intros a b x y one%whole_rungs other%whole_rungs. revert one other. apply chords_nest; auto using rungs_are_long.
Qed.

Lemma whole_is_outerpath : outerpath n whole.
Proof.
  apply nest_is_outerpath; [apply is_outerpath|intros a b [|]%adjacent_app;
      auto using added_simple| |exact whole_nests].
  intros a b ?. apply adjacent_app. right. apply is_outerpath. assumption.
Qed.

Lemma whole_hosts : hosts n whole g.
Proof.
  split; [apply whole_is_outerpath| |intros; apply adjacent_app; auto].
  intros a b c d [chord|]%adjacent_app; [|apply (frame_crosses_nothing n); assumption]. revert a b c d chord.
  apply no_cross_upwards; [exact added_simple|assumption|].
  intros a b c d [_ [chord|?%chord_range]]%added_is_chord ? ? ?; [|lia].
  apply (chords_cross_nothing turned rungs nests rungs_are_long rungs_are_uncrossed rung_or_diagonal kite_sides); auto.
  apply adjacent_renumbered. eauto.
Qed.

Lemma whole_is_narrow : narrow (rungs_from n whole first) 0 (n - 1) 4.
Proof.
  intros a a' b' b ? ? ? passes.
  apply (chords_are_narrow n turned rungs); auto using rungs_are_long, rungs_are_uncrossed, kite_sides.
  - apply has_new_root; assumption.
  - intros x y ?%whole_rungs. apply passes. right. assumption.
Qed.

End Rotated.

Theorem corollary13 : corollary13_for draw_framed_outerpath.
Proof.
  intros n g h is_1_plane frames is_path. assert (is_outerpath : outerpath n (frame g)).
  { apply outerpath_of_same_edges with (2 := is_path). intros a b. rewrite (frames a b), (frame_is_frame g a b).
    reflexivity. }
  destruct (first_vertex_spec n _ is_outerpath) as [range nests]. unfold draw_framed_outerpath. cbv zeta.
  set (first := first_vertex n (frame g)) in *.
  destruct (drawn_from n (triangulated n g first) first) as [is_drawn size]; auto using whole_is_outerpath, whole_nests.
  split.
  - apply (hosted_is_good n g (triangulated n g first)); auto using whole_hosts. destruct is_outerpath. lia.
  - replace (3 * n - 2) with ((2 * 4 - 5) * (n - 1) + 1) by lia. apply (size 4), whole_is_narrow; assumption.
Qed.
