(** Theorem 2 without its height: the induction, for any choice of path. *)
From Outerdraw Require Export Theorem2.Steps.

(** The subgraphs that hang off the path to (leaf, leaf+1), between u and v. *)
Definition off_path (g : graph) (leaf u v : Z) (P : Z -> Z -> Prop) : Prop :=
  forall a b, edge g a b -> u <= a -> b <= v -> b <= leaf \/ leaf < a -> P a b.

Lemma off_path_under g leaf u v x y P : off_path g leaf u v P -> u <= x -> y <= v -> off_path g leaf x y P.
Proof. intros all ? ? a b ? ? ? ?. apply all; auto; lia. Qed.

Lemma first_level_spec is_small n sizes : forall t, let found := first_level is_small n t sizes in
  found = 0 \/ (t <= found /\ (found - 1) * (found - 1) <= n /\ is_small (nth (Z.to_nat (found - t)) sizes 0) = true).
Proof.
  induction sizes as [|size later rest]; intros t; cbn [first_level]; [auto|].
  destruct (Z.ltb_spec n ((t - 1) * (t - 1))); [auto|]. destruct (is_small size) eqn:small.
  - right. rewrite Z.sub_diag. repeat split; auto. lia.
  - destruct (rest (t + 1)) as [|(? & ? & ?)]; [auto|right]. set (found := first_level _ _ _ _) in *.
    replace (Z.to_nat (found - t)) with (S (Z.to_nat (found - (t + 1)))) by lia. repeat split; auto. lia.
Qed.

Lemma top_does_not_turn n sizes : turning_level n sizes <> 1.
Proof.
  assert (later : forall is_small, first_level is_small n 2 (tl sizes) <> 1).
  { intros is_small. destruct (first_level_spec is_small n (tl sizes) 2) as [|[? _]]; lia. }
  unfold turning_level, small_level. destruct (_ <=? _); [lia|]. destruct (_ =? _); apply later.
Qed.

Section Induction.
Variables (n : Z) (g : graph).
Hypothesis dissects : dissection n g.
Hypothesis is_tidy : tidy g.
Let is_nested := dissection_nested n g dissects.

(** The path ends in this face, or it leaves the face through the edge that is returned. *)
Lemma transition_spec leaf u v : edge g u v -> u <= leaf < v ->
  match transition g leaf u v with
  | None => leaf = u \/ leaf + 1 = v
  | Some (x, y) => (u < x <= leaf /\ leaf < y < v) /\ edge g x y /\ cut g (u + 1) (v - 1) x /\ cut g x (v - 1) y
  end.
Proof.
  intros ?%(edge_range n g dissects) ?. unfold transition. destruct (_ || _) eqn:ends; [lia|].
  set (x := fold_right _ _ _).
  assert (found : x <= leaf /\ (x = leaf \/ exists d, In (x, d) g /\ u < x /\ leaf < d < v) /\
                  forall c d, In (c, d) g -> u < c -> leaf < d < v -> x <= c).
  { subst x. clear. induction g as [|[c d] g' (? & found & least)]; cbn [fold_right fst snd In]; [intuition lia|].
    set (x := fold_right _ _ _) in *.
    assert (kept : x = leaf \/ exists e, ((c, d) = (x, e) \/ In (x, e) g') /\ u < x /\ leaf < e < v) by firstorder.
    destruct (_ && _) eqn:fits;
      (split; [lia|split; [|intros a b [[= -> ->]|other]; [|specialize (least a b other)]; lia]]); [|assumption].
    apply Z.min_case; [|assumption]. right. exists d. split; [auto|lia]. }
  clearbody x. setoid_rewrite (proj2 is_tidy) in found. destruct found as (? & found & least).
  assert (passes : exists d, edge g x d /\ u < x /\ leaf < d < v).
  { destruct found as [->|]; [|assumption]. exists (leaf + 1). split; [apply dissects|]; lia. }
  destruct passes as (d & passes & ? & ?).
  destruct (reach_spec n g dissects is_tidy x (v - 1)) as (top & is_cut & most); try lia.
  specialize (most d passes). pose proof (proj1 is_cut). split; [lia|]. split; [assumption|]. split; [|assumption].
  split; [lia|]. intros a b other. specialize (least a b other). pose proof (no_crossing g is_nested _ _ _ _ top other).
  lia.
Qed.

Lemma row_induction block (P : Z -> Z -> sketch -> Prop) a b : 0 <= a <= b -> b < n -> P b b (single origin) ->
  (forall x m rest, a <= x -> edge g x m -> cut g x b m -> P m b rest -> P x b (attach m (block x m) rest)) ->
  P a b (row g block a b).
Proof.
  intros ? ? base step. unfold row.
  enough (all : forall fuel x, a <= x <= b -> b - x <= Z.of_nat fuel -> P x b (row_of g block fuel x b))
    by (apply all; lia).
  induction fuel as [|fuel rest]; intros x ? ?; cbn [row_of]; [|destruct (Z.leb_spec b x)];
    try (replace x with b by lia; assumption).
  destruct (reach_spec n g dissects is_tidy x b) as (first & is_cut & _); try lia.
  apply step; auto; [lia|]. destruct first, is_cut. apply rest; lia.
Qed.

Section Call.
Variables (block : Z -> Z -> sketch) (leaf : Z).
Let is_drawn a b := is_row g a b (block a b).

Lemma row_is_row u v a b : edge g u v -> off_path g leaf u v is_drawn -> u <= a <= b -> b <= v ->
  b <= leaf \/ leaf < a ->
  is_row g a b (row g block a b).
Proof.
  intros ?%(edge_range n g dissects) blocks. intros. apply row_induction; try lia; [apply empty_row; assumption|].
  intros x m rest ? first is_cut ?. pose proof (proj1 is_cut). apply row_then_row; auto; [apply first|].
  apply blocks; auto; lia.
Qed.

(** Lemmas 5 and 7. Only the level that turns is less than uv-separated. *)
Lemma levels_are_rows fuel : forall t u v, edge g u v -> u <= leaf < v -> v - u <= Z.of_nat fuel ->
  off_path g leaf u v is_drawn ->
  let s := levels g end_of_box block leaf fuel t u v in (shelf g u v s /\ leftmost u v s) /\ (t <> 1 -> is_row g u v s).
Proof.
  induction fuel as [|fuel under]; intros t u v top ? ? blocks; [lia|]. cbn [levels].
  assert (whole : forall s, is_row g u v s -> (shelf g u v s /\ leftmost u v s) /\ (t <> 1 -> is_row g u v s))
    by (intros s drawn; pose proof drawn as []; auto).
  pose proof (fun a b => row_is_row u v a b top blocks) as rows.
  destruct (Z.leb_spec v (u + 1)). { apply whole. replace v with (u + 1) in * by lia. apply base_case; assumption. }
  pose proof (transition_spec leaf u v top ltac:(lia)) as passes. destruct (transition g leaf u v) as [[x y]|].
  2: { apply whole, lemma5; auto; apply rows; lia. }
  destruct passes as (? & next & at_x & at_y).
  assert (before : is_row g (u + 1) x (row g block (u + 1) x)) by (apply rows; lia).
  assert (after : is_row g y (v - 1) (row g block y (v - 1))) by (apply rows; lia).
  destruct (Z.eqb_spec t 1).
  - split; [|lia]. apply step2; auto. apply shelf_then_row; auto. apply step1; auto; apply rows; lia.
  - destruct (under (t - 1) x y) as [[is_shelf right_of_x] _]; auto; try lia;
      [apply (off_path_under _ _ u v); auto; lia|].
    assert (cut g (u + 1) (v - 1) y) by (apply (cut_halves g _ _ x); auto; lia).
    assert (cut g (u + 1) y x) by (apply (cut_halves g _ (v - 1) y); auto; lia).
    assert (so_far : shelf g (u + 1) y
        (attach x (row g block (u + 1) x) (levels g end_of_box block leaf fuel (t - 1) x y)))
      by (apply row_then_shelf; auto).
    apply whole, lemma5; auto; [apply shelf_then_row; auto|]. destruct before, after.
    repeat apply (leftmost_attach g); auto.
Qed.
End Call.

Variable choose : Z -> Z -> Z.
Hypothesis chooses_leaf : forall u v, u < v -> u <= choose u v < v.

(** Each call of the construction keeps the induction hypothesis. *)
Theorem draws_separated fuel : forall u v, edge g u v -> v - u <= Z.of_nat fuel ->
  is_row g u v (draw_separated g end_of_box choose fuel u v).
Proof.
  induction fuel as [|fuel smaller]; intros u v top ?; pose proof (chooses_leaf u v (proj1 top)); [lia|].
  apply levels_are_rows; auto using top_does_not_turn; [lia|]. intros a b ? ? ? ?. apply smaller; auto. lia.
Qed.

End Induction.
