(** A face is convex if it never turns right, and changes its direction at only two vertices. The direction is that in
    which [k * x + l * y] grows, and no side may be level in it. *)
From Outerdraw Require Export Geometry.Apart Graph.Corners Graph.Sets.

Section Polygon.
Context {g : graph} {f : list Z}.
Hypothesis is_face : face g f.
Variables (p : drawing) (margin : Z).
(** With the margin 1, every turn is strict. *)
Hypothesis margin_small : 0 <= margin <= 1.
Hypothesis turns_left : forall a b c, side f a b -> side f b c -> margin <= turn (p a) (p b) (p c).

Let level (k l w : Z) : Z := k * px (p w) + l * py (p w).

Definition two_extremes (at_ : Z -> Z) (low high : Z) : Prop := forall a b c, side f a b -> side f b c ->
  at_ a <> at_ b /\ (at_ b < at_ a -> at_ b < at_ c -> b = low) /\ (at_ a < at_ b -> at_ c < at_ b -> b = high).

Lemma mixed_turn t s x y u v : s * t = u * x + v * y -> 0 < s -> 0 <= u -> 0 <= x -> 0 < v -> margin <= y ->
  margin <= t.
Proof. clear - margin_small. nia. Qed.

(** * A chain of rising sides *)
Section Chain.
Variables (k l : Z).
Notation at_ := (level k l).

Inductive climb : Z -> Z -> Prop :=
| stay a : climb a a
| rise a b c : side f a b -> at_ a < at_ b -> climb b c -> climb a c.

Lemma climb_rises a b : climb a b -> a = b \/ at_ a < at_ b.
Proof. induction 1 as [|a b c _ ? _ [<-|]]; lia. Qed.

Lemma climb_app a b c : climb a b -> climb b c -> climb a c.
Proof. induction 1; eauto using climb. Qed.

Lemma climbs_compare low a b : climb low a -> climb low b -> climb a b \/ climb b a.
Proof.
  induction 1 as [|low next a first rises rest known]; [auto|]. intros other.
  destruct other as [|low next' b first' _ rest']; [eauto using climb|].
  apply known. rewrite (side_out_unique f low next next'); assumption.
Qed.

(** What comes after a side is on its left. *)
Lemma climb_after b z : climb b z -> forall a, side f a b -> at_ a < at_ b -> b <> z ->
  margin <= turn (p a) (p b) (p z).
Proof.
  induction 1 as [|b c z out rises rest known]; [congruence|]. intros a into ? _.
  pose proof (turns_left a b c into out). destruct (Z.eq_dec c z) as [<-|differ]; [assumption|].
  specialize (known b out rises differ). apply climb_rises in rest.
  apply (mixed_turn _ (at_ c - at_ b) (turn (p b) (p c) (p z)) (turn (p a) (p b) (p c)) (at_ b - at_ a)
      (at_ z - at_ b));
    try lia. unfold level, turn. ring.
Qed.

(** Any three vertices of a chain turn left. *)
Lemma climb_turn a w z : climb a w -> climb w z -> a <> w -> w <> z -> margin <= turn (p a) (p w) (p z).
Proof.
  induction 1 as [|a b w first rises rest known]; [congruence|]. intros later _ differ.
  pose proof (climb_rises _ _ rest). pose proof (climb_rises _ _ later).
  assert (b <> z) by (intros ->; intuition (subst; lia)).
  pose proof (climb_after b z (climb_app _ _ _ rest later) a first rises ltac:(assumption)).
  destruct (Z.eq_dec b w) as [<-|not_next]; [assumption|]. specialize (known later not_next differ).
  apply (mixed_turn _ (at_ z - at_ b) (turn (p b) (p w) (p z)) (turn (p a) (p b) (p z)) (at_ z - at_ a)
      (at_ z - at_ w));
    try lia. unfold level, turn. ring.
Qed.

Lemma left_of_own_chain low a b w : side f a b -> at_ a < at_ b -> climb low a -> climb low w ->
  0 <= turn (p a) (p b) (p w) /\ (w <> a -> w <> b -> margin <= turn (p a) (p b) (p w)).
Proof.
  intros is_side rises to_a to_w. destruct (Z.eq_dec w a) as [->|]; [by_coordinates|].
  destruct (Z.eq_dec w b) as [->|]; [by_coordinates|]. enough (margin <= turn (p a) (p b) (p w)) by lia.
  destruct (climbs_compare low a w to_a to_w) as [later|earlier].
  - destruct later as [|a b' w first _ rest]; [congruence|].
    rewrite <- (side_out_unique f a b b') in rest by assumption. apply climb_after; auto.
  - rewrite turn_cycle. apply climb_turn; eauto using climb. apply is_side.
Qed.

Variables (low high : Z).
Hypothesis has_extremes : two_extremes at_ low high.

(** A rising side is on the chain from the lowest vertex to the highest. *)
Lemma rising_side a b : side f a b -> at_ a < at_ b -> climb low a /\ climb b high.
Proof.
  intros is_side rises. split.
  - destruct (highest (fun w => - at_ w) f) as [->|(bottom & _ & least)]; [destruct is_side as [[] _]|].
    remember (Z.to_nat (at_ a - at_ bottom)) as rest eqn:measure. revert a b is_side rises measure.
    induction rest as [rest smaller] using lt_wf_ind. intros a b out rises ->.
    destruct (side_in is_face a) as (z & into); [apply out|]. pose proof (least z (proj1 into)).
    destruct (has_extremes z a b into out) as (? & at_low & _). destruct (Z_lt_dec (at_ z) (at_ a)).
    + apply (climb_app _ z); [eapply (smaller _ _ z a)|]; eauto using climb. Unshelve. cbn beta in *. lia.
    + rewrite at_low by lia. constructor.
  - destruct (highest at_ f) as [->|(top & _ & most)]; [destruct is_side as [[] _]|].
    remember (Z.to_nat (at_ top - at_ b)) as rest eqn:measure. revert a b is_side rises measure.
    induction rest as [rest smaller] using lt_wf_ind. intros a b into rises ->.
    destruct (side_out is_face b) as (z & out); [apply into|]. pose proof (most z (proj1 (proj2 out))).
    destruct (side_out is_face z) as (beyond & last); [apply out|].
    destruct (has_extremes b z beyond out last) as [? _].
    destruct (has_extremes a b z into out) as (_ & _ & at_high). destruct (Z_lt_dec (at_ b) (at_ z)).
    + apply (rise b z); auto. apply (smaller (Z.to_nat (at_ top - at_ z))) with b; auto. lia.
    + rewrite at_high by lia. constructor.
Qed.

End Chain.

(** * The two chains together *)

Lemma level_opp k l w : level (- k) (- l) w = - level k l w.
Proof. unfold level. ring. Qed.

Lemma extremes_opp k l low high : two_extremes (level k l) low high -> two_extremes (level (- k) (- l)) high low.
Proof. intros has_extremes a b c into out. rewrite !level_opp. specialize (has_extremes a b c into out). lia. Qed.

Lemma side_not_level k l low high a b : two_extremes (level k l) low high -> side f a b -> level k l a <> level k l b.
Proof.
  intros has_extremes into. destruct (side_out is_face b) as (c & out); [apply into|]. apply (has_extremes a b c); auto.
Qed.

(** A vertex of the falling chain is beyond the line through the two extremes, and these are left of the side. *)
Lemma left_of_rising_side k l low high a b w : two_extremes (level k l) low high ->
  side f a b -> level k l a < level k l b -> In w f ->
  0 <= turn (p a) (p b) (p w) /\ (w <> a -> w <> b -> margin <= turn (p a) (p b) (p w)).
Proof.
  intros has_extremes is_side rises has_w. destruct (rising_side k l low high has_extremes a b) as [to_a from_b]; auto.
  pose proof (fun w => left_of_own_chain k l low a b w is_side rises to_a) as own.
  assert (whole : climb k l low high) by exact (climb_app _ _ _ _ _ to_a (rise _ _ _ _ _ is_side rises from_b)).
  destruct (side_out is_face w has_w) as (z & out). pose proof (side_not_level k l low high w z has_extremes out).
  destruct (Z_lt_dec (level k l w) (level k l z));
    [apply own, (rising_side k l low high has_extremes w z); assumption|].
  destruct (Z.eq_dec high w) as [<-|not_high]; [auto|].
  destruct (Z.eq_dec w low) as [->|not_low]; [apply own; constructor|].
  assert (falls : level (- k) (- l) w < level (- k) (- l) z) by (rewrite !level_opp; lia).
  destruct (rising_side _ _ _ _ (extremes_opp _ _ _ _ has_extremes) w z out falls) as [to_w from_w].
  apply (rise _ _ w z low out falls) in from_w. pose proof (climb_turn _ _ _ _ _ to_w from_w not_high not_low).
  apply climb_rises in to_w, from_w. rewrite !level_opp in to_w, from_w.
  destruct (own low (stay _ _ _)) as [at_low _], (own high whole) as [at_high _].
  enough (margin <= turn (p a) (p b) (p w)) by lia.
  apply (mixed_turn _ (level k l high - level k l low)
           ((level k l high - level k l w) * turn (p a) (p b) (p low) +
            (level k l w - level k l low) * turn (p a) (p b) (p high))
           (turn (p high) (p w) (p low)) 1 (level k l b - level k l a)); try lia.
  - unfold level, turn. ring.
  - apply Z.add_nonneg_nonneg; apply Z.mul_nonneg_nonneg; lia.
Qed.

(** A falling side is a rising one for the opposite direction, so all sides have the face on their left. *)
Theorem left_of_each_side k l low high a b w : two_extremes (level k l) low high -> side f a b -> In w f ->
  0 <= turn (p a) (p b) (p w) /\ (w <> a -> w <> b -> margin <= turn (p a) (p b) (p w)).
Proof.
  intros has_extremes is_side. pose proof (side_not_level k l low high a b has_extremes is_side).
  destruct (Z_lt_dec (level k l a) (level k l b)); [apply (left_of_rising_side k l low high); assumption|].
  apply (left_of_rising_side (- k) (- l) high low); auto using extremes_opp. rewrite !level_opp. lia.
Qed.

(** If the face turns at its lowest vertex, it is not flat. *)
Theorem convex_by_corners k l low high : two_extremes (level k l) low high ->
  (forall a c, side f a low -> side f low c -> level k l low < level k l a -> level k l low < level k l c ->
     0 < turn (p a) (p low) (p c)) ->
  convex p f.
Proof.
  intros has_extremes sharp a b is_side.
  assert (left : forall w, In w f -> 0 <= turn (p a) (p b) (p w)) by (intros; eapply left_of_each_side; eauto).
  split; [assumption|].
  destruct (highest (fun w => - level k l w) f) as [->|(y & has_y & least)]; [destruct is_side as [[] _]|].
  destruct (side_in is_face y has_y) as (x & into), (side_out is_face y has_y) as (z & out).
  pose proof (proj1 into) as has_x. pose proof (proj1 (proj2 out)) as has_z.
  pose proof (least x has_x). pose proof (least z has_z). cbn beta in *.
  pose proof (side_not_level k l low high y z has_extremes out).
  destruct (has_extremes x y z into out) as (? & at_low & _). assert (y = low) as -> by lia.
  specialize (sharp x z into out ltac:(lia) ltac:(lia)).
  pose proof (left x has_x). pose proof (left low has_y). pose proof (left z has_z).
  destruct (Z.eq_dec (turn (p a) (p b) (p x)) 0) as [on_x|]; [|exists x; split; [assumption|lia]].
  destruct (Z.eq_dec (turn (p a) (p b) (p low)) 0) as [on_y|]; [|exists low; split; [assumption|lia]].
  destruct (Z.eq_dec (turn (p a) (p b) (p z)) 0) as [on_z|]; [exfalso|exists z; split; [assumption|lia]].
  assert (flat : (level k l b - level k l a) * turn (p x) (p low) (p z) =
            (level k l low - level k l x) * (turn (p a) (p b) (p z) - turn (p a) (p b) (p x)) -
            (level k l z - level k l x) * (turn (p a) (p b) (p low) - turn (p a) (p b) (p x)))
    by (unfold level, turn; ring).
  rewrite on_x, on_y, on_z in flat. pose proof (side_not_level k l low high a b has_extremes is_side) as differ.
  clear - flat differ sharp. nia.
Qed.

End Polygon.
