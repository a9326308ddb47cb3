(** Theorem 3, with δ = 1/2500, for the path that [choose_leaf] takes. The good path is found greedily, as in
    T. M. Chan, "A near-linear area bound for drawing binary trees" (2002). The chosen one costs no more. *)
From Outerdraw Require Export Theorem2.Powers.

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

(** Every subtree between a and b has at most that many nodes. *)
Definition at_most (a b limit : Z) : Prop := forall x y, edge g x y -> a <= x -> y <= b -> size g x y <= limit.

(** The path so far has passed subtrees of at most alpha and beta nodes. When it last raised one of them from gamma,
    it had to: the subtree of rho nodes, which it entered, was too large to pass. *)
Lemma greedy d budget : 0 < d -> 49977 * (weight d + 1) <= 50000 * budget -> forall a b, 0 <= a < b -> b < n ->
  forall alpha beta gamma rho, 0 <= alpha -> 0 <= beta -> 0 <= gamma -> weight alpha + weight beta <= budget ->
  budget < weight gamma + weight rho -> alpha + beta + gamma + rho <= d -> size g a b <= rho ->
  exists i alpha' beta', (a <= i < b /\ alpha <= alpha' /\ beta <= beta' /\ weight alpha' + weight beta' <= budget) /\
                         at_most a i alpha' /\ at_most (i + 1) b beta'.
Proof.
  intros ? enough a b. pattern a, b. apply length_induction. clear a b. intros a b shorter ? ? alpha beta gamma rho.
  intros.
  destruct (Z.eq_dec b (a + 1)) as [->|]. { exists a, alpha, beta. split; [lia|]. split; intros x y [? _]; lia. }
  destruct (size_split n g dissects is_tidy a b) as (m & ? & halves & ? & _); try lia.
  pose proof (size_monotone g a m a m) as left_size. pose proof (size_monotone g m b m b) as right_size.
  assert (sizes : forall x y, edge g x y -> a <= x -> y <= b -> x < y /\ ((x = a /\ y = b) \/
            (y <= m /\ size g x y <= size g a m) \/ (m <= x /\ size g x y <= size g m b))).
  { intros x y other. specialize (halves x y other). pose proof (size_monotone g a m x y).
    pose proof (size_monotone g m b x y).
    destruct other. lia. }
  clear halves. set (left := size g a m) in *. set (right := size g m b) in *.
  assert (0 <= left /\ 0 <= right) by lia. clear left_size right_size.
  destruct (Z_le_dec (weight alpha + weight right) budget), (Z_le_dec (weight left + weight beta) budget).
  - destruct (Z_le_dec left right); [exists a, alpha, (Z.max beta right)|exists (b - 1), (Z.max alpha left), beta];
      (split; [apply Z.max_case_strong; lia|]); split; intros x y other; specialize (sizes x y other); lia.
  - assert (rest : exists i alpha' beta',
        (a <= i < m /\ alpha <= alpha' /\ Z.max beta right <= beta' /\ weight alpha' + weight beta' <= budget) /\
                     at_most a i alpha' /\ at_most (i + 1) m beta').
    { apply Z.max_case_strong; intros;
        [eapply (shorter a m) with (gamma := gamma) (rho := rho)
        |eapply (shorter a m) with (gamma := beta) (rho := left)]; lia. }
    destruct rest as (i & alpha' & beta' & ? & ? & inner). exists i, alpha', beta'. split; [lia|]. split; [assumption|].
    intros x y other. specialize (inner x y other). pose proof (sizes x y other). lia.
  - assert (rest : exists i alpha' beta',
        (m <= i < b /\ Z.max alpha left <= alpha' /\ beta <= beta' /\ weight alpha' + weight beta' <= budget) /\
                     at_most m i alpha' /\ at_most (i + 1) b beta').
    { apply Z.max_case_strong; intros;
        [eapply (shorter m b) with (gamma := gamma) (rho := rho)
        |eapply (shorter m b) with (gamma := alpha) (rho := right)]; lia. }
    destruct rest as (i & alpha' & beta' & ? & inner & ?). exists i, alpha', beta'. split; [lia|]. split; [|assumption].
    intros x y other. specialize (inner x y other). pose proof (sizes x y other). lia.
  - exfalso. pose proof (chan d alpha beta gamma rho left right). lia.
Qed.

(** For every subtree between a and b, (its size / d)^p is at most share / whole. *)
Definition shares (a b d share whole : Z) : Prop :=
  0 <= share /\ forall x y, edge g x y -> a <= x -> y <= b -> size g x y ^ 12 * whole ^ 25 <= share ^ 25 * d ^ 12.

(** The largest subtrees on the two sides of the chosen path have shares that add up to at most 1 - δ. *)
Theorem theorem3 u v : edge g u v ->
  let leaf := choose_leaf (weighted g) u v in
  exists left right whole, 0 < whole /\ 2500 * (left + right) <= 2499 * whole /\
    shares u leaf (size g u v) left whole /\ shares (leaf + 1) v (size g u v) right whole.
Proof.
  intros top leaf. pose proof (edge_range n g dissects _ _ top).
  destruct (size_bounds n g dissects is_tidy u v) as [? _]; try lia. set (d := size g u v) in *.
  destruct weight_of_small as [zero one]. pose proof (weight_monotone 1 d ltac:(lia)).
  assert (budget : exists budget, 49977 * (weight d + 1) <= 50000 * budget /\ 2500 * (budget + 2) <= 2499 * weight d).
  { exists (49977 * weight d / 50000 + 2). Z.div_mod_to_equations. lia. }
  destruct budget as (budget & ? & ?).
  destruct (greedy d budget) with (a := u) (b := v) (alpha := 0) (beta := 0) (gamma := 0) (rho := d)
    as (i & alpha & beta & ? & on_left & on_right); try lia.
  destruct (choose_leaf_spec (weighted g) u v) as [? least]; [lia|]. specialize (least i ltac:(lia)).
  fold leaf in least |- *.
  set (own := filter _ (weighted g)) in least. cbv beta in least.
  assert (in_own : forall x y w, In (x, y, w) own <-> edge g x y /\ w = weight (size g x y) /\ u <= x /\ y <= v).
  { intros x y w. unfold own, weighted, is_between. rewrite filter_In, in_map_iff, <- (proj2 is_tidy). cbn [fst snd].
    split.
    - intros [(e & [= -> <-] & ?) ?]. repeat split; auto; lia.
    - intros (? & -> & ?). split; [exists (x, y); auto|lia]. }
  assert (light : forall a b limit, 0 <= limit -> at_most a b limit -> heaviest own a b <= weight limit).
  { intros a b limit ? small. apply heaviest_spec. split; [apply weight_spec; assumption|].
    intros [x y] w (? & -> & _)%in_own. unfold is_between. cbn [fst snd]. intros. apply weight_monotone.
    split; [apply (size_monotone g x y)|apply small]; auto; lia. }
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
  split; [lia|]. split; [lia|]. split; apply shared; lia.
Qed.

End Path.
