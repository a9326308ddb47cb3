(** The vertices of the face under an edge, one by one. *)
From Outerdraw Require Export Graph.Splitting.

Fixpoint rim_from (g : graph) (fuel : nat) (lo hi x : Z) (before : list Z) : list Z :=
  match fuel with
  | O => x :: before
  | S fuel => if hi <=? x then x :: before
    else rim_from g fuel lo hi (reach g x (Z.min hi (x + hi - lo - 1))) (x :: before)
  end.

(** Clockwise, from hi down to lo. *)
Definition corners (g : graph) (lo hi : Z) : list Z := rim_from g (Z.to_nat (hi - lo)) lo hi lo [].
Definition item (items : list Z) (j : Z) : Z := nth (Z.to_nat j) items 0.

(** The face has the vertices c 0, ..., c m. Its j-th subgraph is under the edge (c (j+1), c j). *)
Record has_corners (g : graph) (lo hi m : Z) (c : Z -> Z) : Prop := {
  corners_count : 2 <= m;
  first_corner : c 0 = hi;
  last_corner : c m = lo;
  corners_joined : forall j, 0 <= j < m -> edge g (c (j + 1)) (c j) /\ c j - c (j + 1) < hi - lo;
  corners_visible : forall j, 0 <= j <= m -> visible g lo hi (c j) }.

(** The function lists the corners of that face. *)
Lemma corners_spec n g lo hi : dissection n g -> tidy g -> edge g lo hi -> lo + 1 < hi ->
  has_corners g lo hi (Z.of_nat (length (corners g lo hi)) - 1) (item (corners g lo hi)).
Proof.
  intros dissects is_tidy top ?. pose proof (edge_range n g dissects _ _ top).
  pose (so_far x l := let m := Z.of_nat (length l) - 1 in 0 <= m /\ item l 0 = x /\ item l m = lo /\
    (forall j, 0 <= j < m -> edge g (item l (j + 1)) (item l j) /\ item l j - item l (j + 1) < hi - lo) /\
    forall j, 0 <= j <= m -> visible g lo hi (item l j)).
  assert (later : forall x l j, 0 < j -> item (x :: l) j = item l (j - 1)).
  { intros x l j ?. unfold item. replace (Z.to_nat j) with (S (Z.to_nat (j - 1))) by lia. reflexivity. }
  assert (all : forall fuel x before, hi - x <= Z.of_nat fuel -> so_far x (x :: before) ->
      so_far hi (rim_from g fuel lo hi x before)).
  { induction fuel as [|fuel rest]; intros x before ? known; pose proof known as (? & _ & last & joined & sees);
      destruct (sees 0 ltac:(lia)) as [? free]; change (item (x :: before) 0) with x in *; cbn [rim_from];
      [|destruct (Z.leb_spec hi x)]; try (replace hi with x at 1 by lia; assumption).
    destruct (reach_spec n g dissects is_tidy x (Z.min hi (x + hi - lo - 1))) as (next & [? _] & most); try lia.
    set (y := reach _ _ _) in *. pose proof (proj1 next). apply rest; [lia|]. set (l := x :: before) in *.
    unfold so_far. cbn [length].
    split; [lia|]. split; [reflexivity|]. split; [rewrite later, <- last by lia; f_equal; lia|].
    split; intros j ?; (destruct (Z.eq_dec j 0) as [->|]; [|rewrite !later by lia]).
    - split; [exact next|change (y - x < hi - lo); lia].
    - replace (j + 1 - 1) with (j - 1 + 1) by lia. apply joined. lia.
    - change (visible g lo hi y). split; [lia|]. intros a b other ? ?. specialize (free a b other).
      pose proof (no_crossing g (dissection_nested n g dissects) _ _ _ _ next other).
      destruct (Z.eq_dec a x) as [->|]; [specialize (most b other)|]; lia.
    - apply sees. lia. }
  destruct (all (Z.to_nat (hi - lo)) lo []) as (? & first & last & joined & sees); [lia| |].
  { repeat split; cbn [length] in *; try lia; replace j with 0 in * by lia; cbn in *; lia. }
  fold (corners g lo hi) in *. set (m := Z.of_nat _ - 1) in *. split; auto.
  destruct (Z.eq_dec m 0) as [zero|]; [rewrite zero in last; lia|]. destruct (Z.eq_dec m 1) as [one|]; [|lia].
  destruct (joined 0) as [_ shorter]; [lia|]. rewrite one in last. change (0 + 1) with 1 in shorter. lia.
Qed.

Section Corners.
Context {g : graph} {lo hi m : Z} {c : Z -> Z} (rim : has_corners g lo hi m c).

Lemma corners_fall i j : 0 <= i <= j -> j <= m -> lo <= c j /\ c j + (j - i) <= c i <= hi.
Proof.
  intros. destruct rim as [_ _ _ joined sees]. destruct (sees i) as [? _], (sees j) as [? _]; try lia.
  enough (c j + 1 * (j - i) <= c i) by lia. apply decreasing; [|lia]. intros l ?. destruct (joined l) as [[? _] _]; lia.
Qed.

Lemma locate w : lo <= w < hi -> exists j, 0 <= j < m /\ c (j + 1) <= w < c j.
Proof.
  intros ?. destruct rim as [? first last _ _].
  enough (found : w < c m \/ exists j, 0 <= j < m /\ c (j + 1) <= w < c j) by (destruct found; [lia|assumption]).
  apply (induction_from (fun i => w < c i \/ exists j, 0 <= j < m /\ c (j + 1) <= w < c j) 0 m); [left; lia| |lia].
  intros i ? [|]; [|auto]. destruct (Z_lt_le_dec w (c (i + 1))); eauto.
Qed.

Lemma corner_or_under w : lo <= w <= hi -> (exists j, 0 <= j <= m /\ w = c j) \/
  exists j, 0 <= j < m /\ c (j + 1) < w < c j.
Proof.
  intros ?. destruct (Z.eq_dec w hi); [left; exists 0; destruct rim; lia|]. destruct (locate w) as (j & ? & ?); [lia|].
  destruct (Z.eq_dec w (c (j + 1))); [left; exists (j + 1)|right; exists j]; lia.
Qed.

Lemma visible_is_corner w : visible g lo hi w -> exists j, 0 <= j <= m /\ w = c j.
Proof.
  intros [[|(j & ? & ?)]%corner_or_under free]; [assumption|].
  destruct (corners_joined _ _ _ _ _ rim j) as [over ?]; [assumption|].
  specialize (free _ _ over). pose proof (corners_fall j (j + 1)). lia.
Qed.

(** Each other edge under (lo, hi) is under one side of the face. *)
Lemma edge_in_subgraph x y : edge g x y -> lo <= x -> y <= hi ->
  (x = lo /\ y = hi) \/ exists j, 0 <= j < m /\ c (j + 1) <= x /\ y <= c j.
Proof.
  intros inner ? ?. destruct (locate x) as (j & ? & ?); [destruct inner; lia|].
  destruct (Z_le_dec y (c j)); [right; exists j; lia|left].
  apply (corners_visible _ _ _ _ _ rim j); auto; lia.
Qed.

End Corners.
