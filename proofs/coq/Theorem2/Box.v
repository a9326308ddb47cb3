(** Properties W and H: a sketch's box is tight, and each grid line in it holds a vertex. *)
From Outerdraw Require Export Geometry.Sketch.

(** On the vertices from a to b, the coordinate takes exactly the values from lo to hi. *)
Definition spans (f : Z -> Z) (a b lo hi : Z) : Prop := forall k, (exists w, a <= w <= b /\ f w = k) <-> lo <= k <= hi.

Definition boxed (a b : Z) (s : sketch) : Prop :=
  spans (fun w => px (place s w)) a b (west s) (east s) /\ spans (fun w => py (place s w)) a b (south s) (north s).

Lemma spans_bound f a b lo hi w : spans f a b lo hi -> a <= w <= b -> lo <= f w <= hi.
Proof. intros exactly ?. apply exactly. eauto. Qed.

Lemma in_box a b s w : boxed a b s -> a <= w <= b ->
  west s <= px (place s w) <= east s /\ south s <= py (place s w) <= north s.
Proof. intros [xs ys] within. exact (conj (spans_bound _ _ _ _ _ w xs within) (spans_bound _ _ _ _ _ w ys within)). Qed.

Lemma spans_at_most f a b lo hi : spans f a b lo hi -> a <= b -> hi - lo <= b - a.
Proof.
  intros values ?. enough (hi + 1 - lo <= b + 1 - a) by lia. apply (onto_range f); [lia|].
  intros k ?. destruct (proj2 (values k)) as (w & ? & ?); [lia|]. exists w. lia.
Qed.

Lemma box_width a b s : boxed a b s -> a <= b -> east s - west s <= b - a.
Proof. intros [xs _]. exact (spans_at_most _ _ _ _ _ xs). Qed.

Lemma box_height a b s : boxed a b s -> a <= b -> north s - south s <= b - a.
Proof. intros [_ ys]. exact (spans_at_most _ _ _ _ _ ys). Qed.

Lemma spans_moved f f' a b lo hi lo' hi' sign offset : spans f a b lo hi -> (forall w, f' w = sign * f w + offset) ->
  (sign = 1 /\ lo' = lo + offset /\ hi' = hi + offset) \/ (sign = -1 /\ lo' = offset - hi /\ hi' = offset - lo) ->
  spans f' a b lo' hi'.
Proof.
  intros exactly moved direction k. setoid_rewrite moved. specialize (exactly (sign * (k - offset))).
  transitivity (lo <= sign * (k - offset) <= hi); [rewrite <- exactly; split; intros (w & ? & ?); exists w|];
    clear exactly; destruct direction as [[-> ?]|[-> ?]]; lia.
Qed.

Lemma boxed_single a q : boxed a a (single q).
Proof. split; intros k; cbn; (split; [intros (w & ?)|exists a]); lia. Qed.

Lemma boxed_translated a b dx dy s : boxed a b s -> boxed a b (translated dx dy s).
Proof.
  intros [xs ys]. split; [apply (spans_moved _ _ _ _ _ _ _ _ 1 dx xs)|apply (spans_moved _ _ _ _ _ _ _ _ 1 dy ys)];
    intros; cbn - [Z.mul]; lia.
Qed.

Lemma boxed_turned a b s : boxed a b s -> boxed a b (turned s).
Proof.
  intros [xs ys]. split; [apply (spans_moved _ _ _ _ _ _ _ _ (-1) 0 ys)|apply (spans_moved _ _ _ _ _ _ _ _ 1 0 xs)];
    intros; cbn - [Z.mul Z.sub]; lia.
Qed.

(** The second run starts at m or after it. If at m, its own value there is dropped, so the first must have it. *)
Lemma spans_splice f f' both a m m' b lo hi lo' hi' : spans f a m lo hi -> spans f' m' b lo' hi' ->
  (forall w, both w = if w <=? m then f w else f' w) -> a <= m -> m' <= b ->
  (m' = m /\ lo <= f' m <= hi) \/ (m' = m + 1 /\ lo <= hi' + 1 /\ lo' <= hi + 1) ->
  spans both a b (Z.min lo lo') (Z.max hi hi').
Proof.
  intros first second spliced ? ? touch k. setoid_rewrite spliced.
  pose proof (spans_bound _ _ _ _ _ m first). pose proof (spans_bound _ _ _ _ _ m' second). split.
  - intros (w & ? & <-). pose proof (spans_bound _ _ _ _ _ w first). pose proof (spans_bound _ _ _ _ _ w second).
    destruct (w <=? m) eqn:?; lia.
  - intros ?. assert (cases : lo <= k <= hi \/ (~ lo <= k <= hi /\ lo' <= k <= hi'))
      by (destruct touch as [[-> ?]|]; lia).
    destruct cases as [(w & ? & ?)%first|[? (w & ? & ?)%second]]; exists w; destruct (w <=? m) eqn:?; try lia.
    assert (w = m) as -> by lia. lia.
Qed.

Lemma boxed_splice a m b s t : boxed a m s -> boxed (m + 1) b t -> a <= m < b ->
  west s <= east t + 1 -> west t <= east s + 1 -> south s <= north t + 1 -> south t <= north s + 1 ->
    boxed a b (splice m s t).
Proof.
  intros [xs ys] [xt yt]. split;
    [apply (spans_splice _ _ _ _ _ _ _ _ _ _ _ xs xt)|apply (spans_splice _ _ _ _ _ _ _ _ _ _ _ ys yt)];
    try lia; intros w; cbn; destruct (w <=? m); reflexivity.
Qed.

Lemma boxed_attach a m b s t : boxed a m s -> boxed m b t -> a <= m <= b -> place t m = origin -> py (place s m) = 0 ->
  boxed a b (attach m s t).
Proof.
  intros in_s [xt yt]%(boxed_translated _ _ (east s) 0) ? at_m ?. pose proof (in_box _ _ _ m in_s).
  destruct in_s as [xs ys].
  split; [apply (spans_splice _ _ _ _ _ _ _ _ _ _ _ xs xt)|apply (spans_splice _ _ _ _ _ _ _ _ _ _ _ ys yt)]; try lia;
    try (intros w; cbn; destruct (w <=? m); reflexivity); cbn; rewrite at_m; cbn; lia.
Qed.

(** Adding u and v in a new top row keeps the box tight and its lines occupied. *)
Lemma boxed_surround u v at_u at_v s : boxed (u + 1) (v - 1) s -> u + 1 < v ->
  py at_u = north s + 1 -> py at_v = north s + 1 -> west s - 1 <= px at_v <= east s + 1 ->
  px at_u = Z.min (west s) (px at_v) - 1 -> boxed u v (surround u v at_u at_v s).
Proof.
  intros inner. intros. pose proof (in_box _ _ _ (u + 1) inner).
  apply boxed_splice; [apply boxed_single|apply boxed_splice; [assumption|rewrite Z.sub_add; apply boxed_single|..]|..];
    cbn; lia.
Qed.
