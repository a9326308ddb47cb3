(** The table of Budget.v means what it says. *)
From Outerdraw Require Export Theorem2.Budget.

Lemma twelfth_root_spec x bits : forall so_far, 0 <= so_far -> so_far ^ 12 <= x ->
  0 <= twelfth_root bits x so_far /\ twelfth_root bits x so_far ^ 12 <= x.
Proof.
  induction bits as [|bits fewer]; intros so_far ? ?; cbn [twelfth_root]; [auto|].
  destruct (Z.leb_spec ((so_far + 2 ^ Z.of_nat bits) ^ 12) x); apply fewer; auto.
  apply Z.add_nonneg_nonneg, Z.pow_nonneg; easy.
Qed.

Lemma threshold_spec i s d : 0 <= i -> 0 <= s -> 0 <= d -> s * whole_tree <= threshold i * d ->
  395 * units * weight s <= 394 * i * (weight d + 1).
Proof.
  intros ? of_s of_d small. assert (0 < (395 * units) ^ 25) by reflexivity. assert (0 <= whole_tree) by easy.
  assert (0 <= threshold i /\ (395 * units) ^ 25 * threshold i ^ 12 <= (394 * i) ^ 25 * whole_tree ^ 12) as [? root].
  { destruct (twelfth_root_spec ((394 * i) ^ 25 * whole_tree ^ 12 / (395 * units) ^ 25) 20 0) as [? root];
      [easy|apply Z.div_pos; [by_signs|assumption]|]. split; [assumption|].
    etransitivity; [apply Z.mul_le_mono_nonneg_l; [easy|exact root]|apply Z.mul_div_le; assumption]. }
  destruct (weight_spec s of_s) as (? & below & _), (weight_spec d of_d) as (? & _ & above%Z.lt_le_incl).
  apply (root_of_le 25); [easy|by_signs|]. apply (Z.mul_le_mono_pos_r _ _ (whole_tree ^ 12)); [reflexivity|].
  assert (powers : (s * whole_tree) ^ 12 <= (threshold i * d) ^ 12) by (apply Z.pow_le_mono_l; split; [by_signs|easy]).
  rewrite (Z.pow_mul_l (395 * units)), (Z.pow_mul_l (394 * i)). rewrite !(Z.pow_mul_l _ _ 12) in powers.
  assert (0 <= whole_tree ^ 12 /\ 0 <= d ^ 12 /\ 0 <= scale ^ 25 /\ 0 <= (394 * i) ^ 25) as signs
    by (repeat split; by_signs).
  revert signs root powers below above. generalize dependent ((395 * units) ^ 25).
  generalize (whole_tree ^ 12) (d ^ 12) (scale ^ 25) ((394 * i) ^ 25) (threshold i ^ 12) (s ^ 12) (weight s ^ 25)
    ((weight d + 1) ^ 25). clear. intros U D S I X s w W K ? (? & ? & ? & ?) root powers below above.
  apply (Z.mul_le_mono_nonneg_l _ _ (K * U)) in below; [|nia].
  apply (Z.mul_le_mono_nonneg_l _ _ (K * S)) in powers; [|nia].
  apply (Z.mul_le_mono_nonneg_l _ _ (D * S)) in root; [|nia].
  apply (Z.mul_le_mono_nonneg_l _ _ (I * U)) in above; [|nia]. lia.
Qed.

Opaque threshold.

Lemma highest_first_spec (P : box -> Prop) one : Forall P one -> forall other, Forall P other ->
  Forall P (highest_first one other).
Proof.
  induction 1 as [|b one' ? ? rest]; [now intros []|]. induction 1 as [|b' other']; cbn [highest_first]; [auto|].
  destruct (_ <? _); auto.
Qed.

Lemma largest_sum_spec d l r floor boxes : 0 < d -> forall reach best, l + r <= largest_sum floor reach best boxes * d
  ->
  l + r <= best * d /\ (l <= reach * d \/ r <= floor * d \/ Exists (fun b => l <= fst b * d /\ r <= snd b * d) boxes).
Proof.
  intros ?. induction boxes as [|[p q] later rest]; intros reach best; cbn [largest_sum];
    [|destruct (p <=? reach)].
  - rewrite <- Z.mul_min_distr_nonneg_r by lia. intros. split; [|apply or_assoc; left]; lia.
  - intros [? [|[|]]]%rest; auto.
  - intros [least [|[|]]]%rest; rewrite <- Z.mul_min_distr_nonneg_r in least by lia; (split; [lia|]); auto.
    destruct (Z_le_dec l (reach * d)); [auto|]. do 2 right. left. cbn [fst snd]. lia.
Qed.

(** * What the table says of any family of trees that split in two *)
Section Trees.
Variables (tree : Type) (size : tree -> Z) (d : Z).
Hypothesis positive : 0 < d.
(** [passable i j t]: a path through t keeps to the budget, after i and j units are spent. *)
Variables (passable : Z -> Z -> tree -> Prop) (splits : tree -> tree -> tree -> Prop).

Let within (t : tree) (x : Z) : Prop := size t * whole_tree <= x * d.

Hypothesis spends_less : forall i j i' j' t, passable i' j' t -> 0 <= i <= i' -> 0 <= j <= j' -> passable i j t.
Hypothesis by_splitting : forall i j (P : tree -> Prop), 0 <= i -> 0 <= j -> i + j <= units ->
  (forall t, passable i j t -> P t) ->
  (forall t l r, splits t l r -> 0 <= size l -> 0 <= size r -> size l + size r <= size t -> P l -> P r -> P t) ->
  forall t, P t.
Hypothesis enters_left : forall i j t l r, splits t l r -> 0 <= j -> within r (threshold j) -> passable i j l ->
  passable i j t.
Hypothesis enters_right : forall i j t l r, splits t l r -> 0 <= i -> within l (threshold i) -> passable i j r ->
  passable i j t.

Let takes (i j N : Z) : Prop := forall t, within t N -> passable i j t.
Let covers (i j : Z) (b : box) : Prop :=
  forall t l r, splits t l r -> within l (fst b) -> within r (snd b) -> passable i j t.

Lemma largest_sum_is_taken i j best boxes : 0 <= i -> 0 <= j -> i + j <= units -> Forall (covers i j) boxes ->
  takes i j (largest_sum (threshold j) (threshold i) best boxes).
Proof.
  intros ? ? ? all. unfold takes. set (N := largest_sum _ _ _ _).
  apply (by_splitting i j (fun t => within t N -> passable i j t)); [assumption..|auto|].
  intros t l r halves ? ? ? left right small. subst N.
  unfold within, whole_tree in small.
  destruct (largest_sum_spec d (size l * whole_tree) (size r * whole_tree) (threshold j) boxes positive (threshold i)
    best)
    as [_ [|[|(b & member & ? & ?)%Exists_exists]]]; [unfold whole_tree; lia|..].
  - apply (enters_right i j t l r); auto. apply right. unfold within, whole_tree. lia.
  - apply (enters_left i j t l r); auto. apply left. unfold within, whole_tree. lia.
  - apply (proj1 (Forall_forall _ _) all b member t l r); assumption.
Qed.

Fixpoint are_columns (i j : Z) (all : columns) : Prop :=
  match all with
  | [] => True
  | (x, column) :: later =>
      0 <= j /\ x = threshold j /\ Forall (fun b => covers i j b /\ takes i j (snd b)) column /\ are_columns i (j - 1)
        later
  end.

Lemma next_row_spec i all : 0 <= i -> forall j row, i + j <= units -> (0 <= j -> Forall (covers i j) row) ->
  are_columns (i + 1) j all -> are_columns i j (next_row (threshold i) row all).
Proof.
  intros ?. induction all as [|[x column] later rest]; intros j row ? of_row; cbn [next_row are_columns]; [auto|].
  intros (of_j & -> & of_column & ?). specialize (of_row of_j).
  assert (old : Forall (fun b => covers i j b /\ takes i j (snd b)) column).
  { revert of_column. apply Forall_impl. intros b [covered taken].
    split; [intros t l r ? ? ?|intros t ?]; apply (spends_less i j (i + 1) j); try lia;
      [apply (covered t l r)|apply taken]; assumption. }
  set (N := largest_sum _ _ _ _). assert (new : takes i j N).
  { apply largest_sum_is_taken, highest_first_spec; auto; [rewrite <- rev_alt; apply Forall_rev, of_row|].
    revert old. apply Forall_impl. tauto. }
  do 2 (split; [auto|]). split.
  - constructor; [split|]; auto. intros t l r halves left right.
    exact (enters_right i j t l r halves ltac:(assumption) left (new r right)).
  - apply rest; [lia| |assumption]. intros ?. apply Forall_impl with (P := covers i j).
    + intros b covered t l r ? ? ?. apply (spends_less i (j - 1) i j); [apply (covered t l r); assumption|lia..].
    + constructor; [|assumption]. intros t l r halves left right.
      exact (enters_left i j t l r halves of_j right (new l left)).
Qed.

Lemma rows_spec count : Z.of_nat count <= units + 1 ->
  are_columns (units + 1 - Z.of_nat count) (Z.of_nat count - 1) (rows count).
Proof.
  induction count as [|count fewer]; intros ?; [exact I|]. cbn [rows].
  replace (units + 1 - Z.of_nat (S count)) with (units - Z.of_nat count) by lia.
  replace (Z.of_nat (S count) - 1) with (Z.of_nat count) by lia. apply next_row_spec; auto; try lia.
  cbn [are_columns]. repeat split; [lia|constructor|].
  replace (units - Z.of_nat count + 1) with (units + 1 - Z.of_nat count) by lia. apply fewer. lia.
Qed.

Theorem whole_tree_is_passable t : size t <= d -> exists i j, passable i j t.
Proof.
  intros ?. generalize (rows_spec 401 ltac:(discriminate)) some_state_takes_the_tree.
  generalize (units + 1 - Z.of_nat 401) (Z.of_nat 401 - 1) (rows 401). intros i j all. revert j.
  induction all as [|[x column] later rest]; intros j; cbn [existsb are_columns snd]; [discriminate|].
  intros (_ & _ & boxes & ?) [(b & member & large%Z.leb_le)%existsb_exists|]%orb_prop; [|eauto].
  exists i, j. apply (proj1 (Forall_forall _ _) boxes b member). unfold within, whole_tree in *. nia.
Qed.
End Trees.
