(** How the edges of a dissection between two vertices fall into two runs, and how many there are. *)
From Outerdraw Require Export Graph.Augmentation.

(** The other end of the longest edge from a that does not pass b. *)
Definition reach (g : graph) (a b : Z) : Z :=
  fold_right (fun e m => if (fst e =? a) && (snd e <=? b) then Z.max (snd e) m else m) (a + 1) g.

Definition is_between (a b : Z) (e : Z * Z) : bool := (a <=? fst e) && (snd e <=? b).

(** The paper's d: the nodes of the extended dual tree are the edges, and those under (a, b) are the edges between
    a and b. *)
Definition size (g : graph) (a b : Z) : Z :=
  fold_right (fun e count => if is_between a b e then count + 1 else count) 0 g.

Lemma size_monotone g a b x y : a <= x -> y <= b -> 0 <= size g x y <= size g a b.
Proof.
  intros. unfold size. induction g as [|e g rest]; cbn [fold_right]; [lia|].
  destruct (is_between x y e) eqn:inner, (is_between a b e) eqn:outer; try lia. unfold is_between in inner, outer. lia.
Qed.

Lemma size_halves g a m b : a <= m < b ->
  (forall x y, In (x, y) g -> x < y /\ (a <= x -> y <= b -> (x = a /\ y = b) \/ (a < m /\ (y <= m \/ m <= x)))) ->
  size g a b = (if a <? m then size g a m + size g m b else 0) + Z.of_nat (count_occ pair_eq_dec g (a, b)).
Proof.
  intros ? halves. induction g as [|[x y] g rest]; [cbn; destruct (a <? m); reflexivity|].
  specialize (rest (fun x y member => halves x y (or_intror member))). specialize (halves x y (or_introl eq_refl)).
  cbn [size fold_right count_occ]. fold (size g a b) (size g a m) (size g m b). unfold is_between. cbn [fst snd].
  destruct (pair_eq_dec (x, y) (a, b)) as [[= -> ->]|other];
    [|assert (x <> a \/ y <> b) by (destruct (Z.eq_dec x a); [right|left]; congruence)];
    destruct (a <? m) eqn:?; repeat match goal with |- context [?p && ?q] => destruct (p && q) eqn:? end; lia.
Qed.

Section Splitting.
Variables (n : Z) (g : graph).
Hypothesis dissects : dissection n g.
Hypothesis is_tidy : tidy g.

(** The longest edge from a that stays within b ends at a cut vertex. *)
Lemma reach_spec a b : 0 <= a < b -> b < n ->
  let m := reach g a b in edge g a m /\ cut g a b m /\ forall d, edge g a d -> d <= b -> d <= m.
Proof.
  intros ? ? m.
  assert (found : (m = a + 1 \/ (In (a, m) g /\ m <= b)) /\ forall d, In (a, d) g -> d <= b -> d <= m).
  { subst m. clear. unfold reach. induction g as [|[x y] g' [found most]]; cbn [fold_right fst snd In]; [tauto|].
    destruct ((x =? a) && (y <=? b)) eqn:fits;
      (split; [|intros d [[= -> ->]|other] ?; [|specialize (most d other)]; lia]); [|tauto].
    apply Z.max_case; [|tauto]. replace x with a by lia. right. split; [auto|lia]. }
  clearbody m. setoid_rewrite (proj2 is_tidy) in found. destruct found as [found most].
  assert (step : edge g a m /\ m <= b) by (destruct found as [->|]; [split; [apply dissects|]; lia|assumption]).
  destruct step as [step ?]. split; [assumption|]. split; [|assumption]. split; [destruct step; lia|].
  intros c d other ? ?.
  pose proof (no_crossing g (dissection_nested n g dissects) _ _ _ _ step other).
  destruct (Z.eq_dec c a) as [->|]; [specialize (most d other)|]; lia.
Qed.

Lemma halves a b : 0 <= a -> a + 1 < b < n -> exists m, a < m < b /\
  forall x y, edge g x y -> a <= x -> y <= b -> (x = a /\ y = b) \/ y <= m \/ m <= x.
Proof.
  intros. destruct (reach_spec a (b - 1)) as (step & [? _] & most); try lia. exists (reach g a (b - 1)).
  split; [destruct step; lia|]. intros x y other.
  pose proof (no_crossing g (dissection_nested n g dissects) _ _ _ _ step other).
  destruct (Z.eq_dec x a) as [->|]; [specialize (most y other)|]; lia.
Qed.

Lemma occurrences a b : let k := Z.of_nat (count_occ pair_eq_dec g (a, b)) in 0 <= k <= 1 /\ (edge g a b <-> k = 1).
Proof.
  pose proof (proj1 (NoDup_count_occ pair_eq_dec g) (proj1 is_tidy) (a, b)). split; [lia|].
  rewrite <- (proj2 is_tidy), (count_occ_In pair_eq_dec). lia.
Qed.

Lemma size_split a b : 0 <= a -> a + 1 < b < n -> exists m, a < m < b /\
  (forall x y, edge g x y -> a <= x -> y <= b -> (x = a /\ y = b) \/ y <= m \/ m <= x) /\
  0 <= size g a b - size g a m - size g m b <= 1 /\ (edge g a b <-> size g a m + size g m b < size g a b).
Proof.
  intros. destruct (halves a b) as (m & ? & apart); auto. exists m. repeat (split; [assumption|]).
  rewrite (size_halves g a m b); [|lia|intros x y other%is_tidy; specialize (apart x y other); destruct other; lia].
  destruct (occurrences a b) as [? once], (Z.ltb_spec a m); [|lia]. rewrite once. lia.
Qed.

Lemma size_additive a m b : a <= m <= b -> size g a m + size g m b <= size g a b.
Proof.
  intros order. assert (ordered : forall x y, In (x, y) g -> x < y) by (intros x y [? _]%is_tidy; assumption).
  clear - ordered order. unfold size.
  induction g as [|[x y] g' rest]; cbn [fold_right]; [lia|].
  specialize (rest (fun x y member => ordered x y (or_intror member))).
  specialize (ordered x y (or_introl eq_refl)).
  destruct (is_between a m (x, y)) eqn:first, (is_between m b (x, y)) eqn:second, (is_between a b (x, y)) eqn:both;
    try lia;
    unfold is_between in first, second, both; cbn in first, second, both; lia.
Qed.

(** The number of edges is between that of a path and that of a triangulation. *)
Lemma size_bounds a b : 0 <= a < b -> b < n ->
  b - a <= size g a b <= 2 * (b - a) - 1 /\ (edge g a b -> a + 1 < b -> b - a < size g a b).
Proof.
  pattern a, b. apply length_induction. clear a b. intros a b shorter ? ?. destruct (Z.eq_dec b (a + 1)) as [->|].
  - rewrite (size_halves g a a (a + 1)), Z.ltb_irrefl; [|lia|intros x y [? _]%is_tidy; lia].
    rewrite (proj1 (proj2 (occurrences a (a + 1)))); [lia|]. apply dissects. lia.
  - destruct (size_split a b) as (m & ? & _ & ? & more); try lia.
    destruct (shorter a m) as [? _], (shorter m b) as [? _]; try lia. split; [|intros ?%more]; lia.
Qed.

End Splitting.
