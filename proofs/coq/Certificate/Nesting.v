(** The nesting tests show that no two edges interleave on the circle. *)
From Outerdraw Require Export Certificate.Rotations.

Section Nesting.
Context {n m : Z} {line : Z -> Z * Z} {p : drawing} {c : certificate}.
Let g := listed m line.
Hypothesis rotations_tested : forall v w, adjacent g v w -> rotation_test n m line p c v w = true.
Hypothesis steps_tested : forall v, 0 <= v < n -> step_test m line c v = true.
Hypothesis edges_tested : forall a b, adjacent g a b -> nesting_test c a b = true.

(** No edge that starts at a or later, and before b, ends after b. *)
Let closed (a b : Z) : Prop := forall x y, edge g x y -> a <= x < b -> y <= b.

(** The steps from a to b are edges or have length 1, so by induction nothing leaves from under them. *)
Lemma nothing_leaves a b : 0 <= a -> b < n ->
  (edge g a b -> closed (a + 1) b) /\ (leads_to c a b = true -> closed a b).
Proof.
  pattern a, b. apply length_induction. clear a b. intros a b shorter low high.
  assert (under_edge : edge g a b -> closed (a + 1) b).
  { intros [less is_edge] x y inner where_x. pose proof (edges_tested a b is_edge) as passed.
    unfold nesting_test in passed. destruct (Z.eqb_spec (before c a b) a) as [|not_first].
    - apply (proj2 (shorter (a + 1) b ltac:(lia) ltac:(lia) high) ltac:(lia) x); assumption.
    - destruct (before_is_earlier rotations_tested a b) as [to_u order]; auto. set (u := before c a b) in *.
      assert (a < u < b) by (unfold cyclic in order; lia). destruct (Z_lt_dec x u).
      + enough (y <= u) by lia. apply (proj1 (shorter a u ltac:(lia) low ltac:(lia))) with x; [split|..]; auto; lia.
      + apply (proj2 (shorter u b ltac:(lia) ltac:(lia) high) ltac:(lia) x); [assumption|lia]. }
  split; [assumption|]. intros leads x y inner where_x. assert (limit c a = b) by (unfold leads_to in leads; lia).
  pose proof (steps_tested a ltac:(lia)) as passed. unfold step_test in passed. set (next := last_neighbour c a) in *.
  assert (onward : leads_to c next b = true) by (subst b; lia).
  assert (a < next <= b) by (unfold leads_to in onward; lia).
  assert (cases : x = a \/ a < x < next \/ next <= x) by lia. destruct cases as [->|[middle|late]].
  - destruct inner as [? inner%edges_tested]. unfold nesting_test in inner. lia.
  - assert (step : edge g a next) by (split; [|apply (joined_adjacent m line c)]; lia).
    destruct (Z.eq_dec next b) as [<-|]; [apply (under_edge step x); [assumption|lia]|].
    enough (y <= next) by lia. apply (proj1 (shorter a next ltac:(lia) low ltac:(lia)) step x); [assumption|lia].
  - apply (proj2 (shorter next b ltac:(lia) ltac:(lia) high) onward x); [assumption|lia].
Qed.

(** The steps from inside an edge end at that edge's end, and an interleaving edge would carry them past it. *)
Theorem tested_is_outerplane : outerplane n g.
Proof.
  split; [apply (ends_differ rotations_tested)|]. intros a b x y top other interleave.
  pose proof (ends_differ rotations_tested a b (proj2 top)).
  pose proof (ends_differ rotations_tested b a (adjacent_sym _ _ _ (proj2 top))).
  enough (y <= b) by lia. apply (proj1 (nothing_leaves a b ltac:(lia) ltac:(lia)) top x); [assumption|lia].
Qed.

End Nesting.
