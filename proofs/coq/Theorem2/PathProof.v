(** Theorem 3, with δ = 1/396, for the path that [choose_leaf] takes.
    Budget.v shows that some path is that good, and the
    chosen one costs no more. *)
From Outerdraw Require Export Theorem2.BudgetProof.

Lemma cheapest_spec cost later : forall item, let best := cheapest cost item later in
  In (fst best) (item :: later) /\ snd best = cost (fst best) /\
    forall other, In other (item :: later) -> snd best <= cost other.
Proof.
  induction later as [|next later rest]; intros item; cbn [cheapest].
  - cbn. repeat split; auto. intros other [<-|[]]. lia.
  - destruct (rest next) as (? & ? & least).
    destruct (Z.leb_spec (cost item) (snd (cheapest cost next later))); cbn [fst snd];
      (split; [cbn in *; tauto|]); (split; [auto|]); intros other [<-|?%least]; lia.
Qed.

Lemma choose_leaf_spec weights u v : u < v ->
  let own := filter (fun entry => is_between u v (fst entry)) weights in
  let cost i := heaviest own u i + heaviest own (i + 1) v in
  u <= choose_leaf weights u v < v /\ forall i, u <= i < v -> cost (choose_leaf weights u v) <= cost i.
Proof.
  intros ? own cost. destruct (cheapest_spec cost (range (u + 1) v) u) as (member & -> & least).
  cbn [In] in *. setoid_rewrite in_range in least. rewrite in_range in member.
  change (fst (cheapest _ _ _)) with (choose_leaf weights u v) in *. split; [lia|]. intros i ?. apply least. lia.
Qed.

Lemma heaviest_spec weights a b bound :
  heaviest weights a b <= bound <->
    0 <= bound /\ forall e w, In (e, w) weights -> is_between a b e = true -> w <= bound.
Proof.
  unfold heaviest. induction weights as [|[e w] weights rest]; cbn [fold_right fst snd In]; [tauto|].
  destruct (is_between a b e) eqn:fits; rewrite ?Z.max_lub_iff, rest; split.
  - intros (? & ? & all). split; [assumption|]. intros ? ? [[= <- <-]|]; eauto.
  - intros [? all]. eauto 7.
  - intros [? all]. split; [assumption|]. intros ? ? [[= <- <-]|]; [congruence|eauto].
  - intros [? all]. eauto.
Qed.

Section Path.
Variables (n : Z) (g : graph).
Hypothesis dissects : dissection n g.
Hypothesis is_tidy : tidy g.

(** Every subtree between a and b takes at most i units of the budget for a tree of d nodes. *)
Definition at_most (d a b i : Z) : Prop :=
  forall x y, edge g x y -> a <= x -> y <= b -> 395 * units * weight (size g x y) <= 394 * i * (weight d + 1).

Definition passable (d i j : Z) (ends : Z * Z) : Prop := let (a, b) := ends in 0 <= a < b -> b < n ->
  exists leaf i' j', (a <= leaf < b /\ i <= i' /\ j <= j' /\ 0 <= i' /\ 0 <= j' /\ i' + j' <= units) /\
    at_most d a leaf i' /\ at_most d (leaf + 1) b j'.

Lemma some_path u v : 0 <= u < v -> v < n -> exists i j, passable (size g u v) i j (u, v).
Proof.
  intros ? ?. destruct (size_bounds n g dissects is_tidy u v) as [? _]; auto. set (d := size g u v) in *.
  assert (of_d : 0 <= weight d + 1) by (pose proof (proj1 (weight_spec d ltac:(lia))); lia).
  assert (fits : forall a b i i', size g a b * whole_tree <= threshold i * d -> 0 <= i <= i' -> at_most d a b i').
  { intros a b i i' small ? x y _ ? ?. pose proof (size_monotone g a b x y).
    etransitivity; [apply (threshold_spec i _ d); unfold whole_tree in *; lia|nia]. }
  apply whole_tree_is_passable with (size := fun t => size g (fst t) (snd t)) (d := d) (splits := fun t l r =>
    exists a m b, t = (a, b) /\ l = (a, m) /\ r = (m, b) /\ a < m < b /\
      forall x y, edge g x y -> a <= x -> y <= b -> (x = a /\ y = b) \/ y <= m \/ m <= x); try (cbn [fst snd]; lia).
  - intros i j i' j' [a b] later ? ? ? ?. destruct later as (leaf & l & r & ? & ?); auto. exists leaf, l, r.
    split; [lia|assumption].
  - intros i j P ? ? ? passes step [a b]. pattern a, b. apply length_induction. clear a b. intros a b shorter.
    assert (cases : ~ (0 <= a < b /\ b < n) \/ b = a + 1 \/ (0 <= a /\ a + 1 < b < n)) by lia.
    destruct cases as [|[->|[]]]; [apply passes; intros ? ?; lia| |].
    + apply passes. intros _ _. exists a, i, j. split; [lia|]. split; intros x y [? _]; lia.
    + destruct (size_split n g dissects is_tidy a b) as (m & ? & ? & ? & _); auto.
      pose proof (size_monotone g a m a m). pose proof (size_monotone g m b m b).
      apply (step _ (a, m) (m, b)); [eauto 8|cbn [fst snd]; lia..| |]; apply shorter; lia.
  - intros i j ? ? ? (a & m & b & -> & -> & -> & ? & halves) ? small inner ? ?.
    destruct inner as (leaf & l & r & ? & left & right); try lia. exists leaf, l, r. do 2 (split; [assumption || lia|]).
    intros x y other ? ?. destruct (halves x y other) as [|[|]]; try lia; [apply right|apply (fits m b j)]; auto; lia.
  - intros i j ? ? ? (a & m & b & -> & -> & -> & ? & halves) ? small inner ? ?.
    destruct inner as (leaf & l & r & ? & left & right); try lia. exists leaf, l, r. split; [lia|].
    split; [|assumption].
    intros x y other ? ?. destruct (halves x y other) as [|[|]]; try lia; [apply (fits a m i)|apply left]; auto; lia.
Qed.

(** For every subtree between a and b, (its size / d)^p is at most share / whole. *)
Definition shares (a b d share whole : Z) : Prop :=
  0 <= share /\ forall x y, edge g x y -> a <= x -> y <= b -> size g x y ^ 12 * whole ^ 25 <= share ^ 25 * d ^ 12.

(** The largest subtrees on the two sides of the chosen path have shares that add up to at most 1 - δ. *)
Theorem theorem3 u v : edge g u v ->
  let leaf := choose_leaf (weighted g) u v in
  exists left right whole, 0 < whole /\ 396 * (left + right) <= 395 * whole /\
    shares u leaf (size g u v) left whole /\ shares (leaf + 1) v (size g u v) right whole.
Proof.
  intros top leaf. pose proof (edge_range n g dissects _ _ top).
  destruct (size_bounds n g dissects is_tidy u v) as [? _]; try lia. set (d := size g u v) in *.
  destruct weight_of_small as [zero one]. pose proof (weight_monotone 1 d ltac:(lia)).
  destruct (some_path u v) as (before & after & i & alpha & beta & ? & on_left & on_right); try (destruct top; lia).
  fold d in on_left, on_right.
  destruct (choose_leaf_spec (weighted g) u v) as [? least]; [lia|]. specialize (least i ltac:(lia)).
  fold leaf in least |- *.
  set (own := filter _ (weighted g)) in least. cbv beta in least.
  assert (in_own : forall x y w, In (x, y, w) own <-> edge g x y /\ w = weight (size g x y) /\ u <= x /\ y <= v).
  { intros x y w. unfold own, weighted, is_between. rewrite filter_In, in_map_iff, <- (proj2 is_tidy). cbn [fst snd].
    split.
    - intros [(e & [= -> <-] & ?) ?]. repeat split; auto; lia.
    - intros (? & -> & ?). split; [exists (x, y); auto|lia]. }
  assert (light : forall a b spent, 0 <= spent -> at_most d a b spent ->
    395 * units * heaviest own a b <= 394 * spent * (weight d + 1)).
  { intros a b spent ? small. unfold at_most, units in *. assert (0 <= spent * (weight d + 1)) by (clear small; nia).
    enough (heaviest own a b <= 394 * spent * (weight d + 1) / 158000)
      by (pose proof (Z.mul_div_le (394 * spent * (weight d + 1)) 158000); lia).
    apply (proj2 (heaviest_spec own a b _)). split; [apply Z.div_pos; lia|].
    intros [x y] w (other & -> & _)%in_own. unfold is_between. cbn [fst snd]. intros. specialize (small x y other).
    apply Z.div_le_lower_bound; lia. }
  assert (shared : forall a b, u <= a -> b <= v -> shares a b d (heaviest own a b + 1) (weight d)).
  { intros a b ? ?. destruct (proj1 (heaviest_spec own a b _) (Z.le_refl _)) as [? most]. split; [lia|].
    intros x y ? ? ?.
    assert (lighter : weight (size g x y) <= heaviest own a b)
      by (apply (most (x, y)); [apply in_own; split|unfold is_between; cbn]; auto; lia).
    assert (0 <= d /\ 0 <= size g x y) as [of_d of_size] by (split; [lia|apply (size_monotone g x y); lia]).
    assert (order : 0 <= weight (size g x y) + 1 <= heaviest own a b + 1)
      by (pose proof (proj1 (weight_spec _ of_size)); lia).
    apply (Z.pow_le_mono_l _ _ 25) in order.
    destruct (weight_spec d of_d) as (_ & below & _), (weight_spec _ of_size) as (_ & _ & above%Z.lt_le_incl).
    transitivity (size g x y ^ 12 * (d ^ 12 * scale ^ 25)); [apply Z.mul_le_mono_nonneg_l; [by_signs|exact below]|].
    rewrite (Z.mul_comm (d ^ 12)), Z.mul_assoc. apply Z.mul_le_mono_nonneg_r; [by_signs|].
    exact (Z.le_trans _ _ _ above order). }
  apply light in on_left, on_right; try lia.
  exists (heaviest own u leaf + 1), (heaviest own (leaf + 1) v + 1), (weight d).
  assert ((alpha + beta) * (weight d + 1) <= units * (weight d + 1)) by nia. unfold units in *.
  split; [lia|]. split; [lia|]. split; apply shared; lia.
Qed.

End Path.
