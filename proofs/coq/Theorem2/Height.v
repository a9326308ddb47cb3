(** Property H: Lemma 6, the rows that a call adds, and Lemma 4. *)
From Outerdraw Require Export Theorem2.Induction Theorem2.PathProof.

Definition sum := fold_right Z.add 0.

Lemma sum_positive sizes : Forall (Z.le 0) sizes -> 0 <= sum sizes.
Proof. unfold sum. induction 1; cbn [fold_right]; lia. Qed.

(** The pigeonhole principle: if none of the levels t, ..., 1 + √n is small, each has more than ⌈√n⌉ vertices. *)
Lemma no_small_level n sizes : 0 < n -> Forall (Z.le 1) sizes -> forall t, 1 <= t <= Z.sqrt n + 2 ->
  Z.sqrt n + 2 - t <= Z.of_nat (length sizes) -> first_level (fun size => (size - 1) * (size - 1) <? n) n t sizes = 0 ->
  (Z.sqrt n + 2 - t) * (Z.sqrt_up n + 1) <= sum sizes.
Proof.
  intros positive. pose proof (Z.sqrt_up_nonneg n).
  induction 1 as [|size later ? others rest]; intros t ?; cbn [length first_level sum fold_right]; [nia|].
  fold (sum later). intros ?.
  assert (0 <= sum later) by (apply sum_positive; revert others; apply Forall_impl; lia).
  destruct (Z.eq_dec t (Z.sqrt n + 2)) as [->|]; [lia|].
  assert ((t - 1) * (t - 1) <= n) by (apply Z.sqrt_le_square; lia). destruct (Z.ltb_spec n ((t - 1) * (t - 1))); [lia|].
  destruct (Z.ltb_spec ((size - 1) * (size - 1)) n) as [|large%Z.sqrt_up_le_square]; try lia. intros ?%rest; lia.
Qed.

(** With more than √n levels, and n vertices at most, one of the levels 2, ..., 1 + √n has fewer than 1 + √n. *)
Theorem lemma6 n sizes : Forall (Z.le 1) sizes -> sum sizes <= n ->
  0 < n < Z.of_nat (length sizes) * Z.of_nat (length sizes) ->
  let t := small_level n sizes in let size := nth (Z.to_nat (t - 1)) sizes 0 in
  2 <= t /\ (t - 1) * (t - 1) <= n /\ (size <= 0 \/ (size - 1) * (size - 1) < n).
Proof.
  intros positive total [? many]. destruct positive as [|first later ? positive]; [cbn in many; lia|].
  unfold small_level. cbn [tl]. cbv zeta.
  assert (shifted : forall t, 2 <= t -> nth (Z.to_nat (t - 1)) (first :: later) 0 = nth (Z.to_nat (t - 2)) later 0).
  { intros t ?. replace (Z.to_nat (t - 1)) with (S (Z.to_nat (t - 2))) by lia. reflexivity. }
  destruct (first_level_spec (fun size => size * size <=? n) n later 2) as [->|(? & ? & small)].
  2: { destruct (Z.eqb_spec (first_level (fun size => size * size <=? n) n 2 later) 0); [lia|].
  rewrite shifted by assumption. lia. }
  cbn [Z.eqb]. destruct (first_level_spec (fun size => (size - 1) * (size - 1) <? n) n later 2)
    as [none|(? & ? & small)].
  2: { rewrite shifted by assumption. lia. }
  exfalso. apply Z.sqrt_lt_square in many; try lia. cbn [length sum fold_right] in *. fold (sum later) in total.
  pose proof (Z.sqrt_nonneg n). apply no_small_level in none; auto; try lia.
  pose proof (Z.sqrt_spec n ltac:(lia)) as floor. pose proof (Z.sqrt_up_spec n ltac:(lia)) as ceiling.
  pose proof (Z.le_sqrt_sqrt_up n).
  cbv zeta in *. clear shifted many positive.
  destruct (Z.eq_dec (Z.sqrt_up n) (Z.sqrt n)) as [equal|]; [rewrite equal in *; lia|nia].
Qed.

(** Lemma 4's step: what holds for the power p holds for the square root. *)
Lemma root_of_share c size d share whole : 0 <= c -> 0 <= size -> 0 <= d -> 0 <= share <= whole ->
  size ^ 12 * whole ^ 25 <= share ^ 25 * d ^ 12 -> 0 < whole ->
    Z.sqrt (c * size) * whole <= share * (Z.sqrt (c * d) + 1).
Proof.
  intros ? ? ? [? ?] shared ?. assert (0 <= whole) by now apply Z.lt_le_incl.
  assert (squares : size * (whole * whole) <= share * share * d).
  { apply (root_of_le 12); [easy|by_signs|]. apply (Z.mul_le_mono_pos_l _ _ whole); [assumption|].
    refine (Z.le_trans _ _ _ _ (Z.le_trans _ _ _ shared _)); [apply Z.eq_le_incl; ring|].
    transitivity (share * (share * share * d) ^ 12);
      [apply Z.eq_le_incl; ring|apply Z.mul_le_mono_nonneg_r; by_signs; assumption]. }
  clear shared. destruct (Z.sqrt_spec (c * size)) as [below _], (Z.sqrt_spec (c * d)) as [_ above%Z.lt_le_incl];
    try (by_signs; fail).
  pose proof (Z.sqrt_nonneg (c * d)). apply Z.square_le_simpl_nonneg; [by_signs|].
  apply (Z.mul_le_mono_nonneg_l _ _ (whole * whole)) in below; [|by_signs].
  apply (Z.mul_le_mono_nonneg_l _ _ (share * share)) in above; [|by_signs].
  apply (Z.mul_le_mono_nonneg_l _ _ c) in squares; [|assumption]. lia.
Qed.

Section Height.
Variables (n : Z) (g : graph).
Hypothesis dissects : dissection n g.
Hypothesis is_tidy : tidy g.

Lemma level_sizes_spec leaf fuel : forall u v, edge g u v -> u <= leaf < v ->
  Forall (Z.le 1) (level_sizes g fuel leaf u v) /\ sum (level_sizes g fuel leaf u v) <= v - u - 1.
Proof.
  induction fuel as [|fuel under]; intros u v top ?; cbn [level_sizes]; [|destruct (Z.leb_spec v (u + 1))];
    try (split; [constructor|cbn; lia]).
  pose proof (transition_spec n g dissects is_tidy leaf u v top ltac:(lia)) as passes.
  destruct (transition g leaf u v) as [[x y]|].
  - destruct passes as (? & next & _). destruct (under x y next); [lia|]. unfold sum in *.
    split; [constructor; auto|cbn [fold_right]]; lia.
  - split; [repeat constructor|cbn]; lia.
Qed.

(** Lemmas 5 and 7: a call adds k rows, or t + |V_t|, to a left and a right subgraph. *)
Lemma rows_of_call block leaf left right fuel : 0 <= left -> 0 <= right -> forall t u v, edge g u v -> u <= leaf < v ->
  off_path g leaf u v (fun a b => is_row g a b (block a b)) ->
  off_path g leaf u v (fun a b => - south (block a b) <= if b <=? leaf then left else right) ->
  let sizes := level_sizes g fuel leaf u v in
  - south (levels g end_of_box block leaf fuel t u v) <=
    left + right + if t <? 1 then Z.of_nat (length sizes) else t + Z.max 0 (nth (Z.to_nat (t - 1)) sizes 0).
Proof.
  intros ? ?. induction fuel as [|fuel under]; intros t u v top ? blocks depths; cbn [levels level_sizes];
    [|destruct (Z.leb_spec v (u + 1))]; try (unfold draw_edge; by_places; destruct (Z.ltb_spec t 1); lia).
  assert (rows : forall a b, u <= a <= b -> b <= v -> b <= leaf \/ leaf < a -> let s := row g block a b in
            west s = 0 /\ north s = 0 /\ 0 <= east s <= b - a /\ 0 <= - south s /\ (b <= leaf -> - south s <= left) /\
              (leaf < a -> - south s <= right)).
  { intros a b ? ? ?. pose proof
      (row_box g a b _ (row_is_row n g dissects is_tidy block leaf u v a b top blocks ltac:(lia) ltac:(lia)
      ltac:(lia))).
    enough ((b <= leaf -> - south (row g block a b) <= left) /\ (leaf < a -> - south (row g block a b) <= right))
      by (cbv zeta; lia).
    pose proof (edge_range n g dissects _ _ top).
    apply (row_induction n g dissects is_tidy block (fun _ _ s =>
        (b <= leaf -> - south s <= left) /\ (leaf < a -> - south s <= right))); try (by_places; lia).
    intros x m rest ? first [? _] ?. specialize (depths x m first). cbv beta in depths. destruct first. revert depths.
    by_sides. }
  pose proof (transition_spec n g dissects is_tidy leaf u v top ltac:(lia)) as passes. cbv zeta in rows.
  destruct (transition g leaf u v) as [[x y]|].
  2: { specialize (rows (u + 1) (v - 1) ltac:(lia) ltac:(lia) ltac:(lia)). unfold cover. by_places. cbn [length].
  destruct (Z.ltb_spec t 1); lia. }
  destruct passes as (? & next & _).
  pose proof (rows (u + 1) x ltac:(lia) ltac:(lia) ltac:(lia)) as before.
  pose proof (rows y (v - 1) ltac:(lia) ltac:(lia) ltac:(lia)) as after.
  destruct (Z.eqb_spec t 1) as [->|].
  - pose proof (rows x leaf ltac:(lia) ltac:(lia) ltac:(lia)) as lower.
    pose proof (rows (leaf + 1) y ltac:(lia) ltac:(lia) ltac:(lia)) as upper.
    change (1 <? 1) with false. change (Z.to_nat (1 - 1)) with O. cbn [nth]. unfold corner, bend, strip. by_places. lia.
  - specialize (under (t - 1) x y next ltac:(lia) ltac:(apply (off_path_under _ _ u v); auto;
        lia) ltac:(apply (off_path_under _ _ u v); auto; lia)).
    cbv zeta in under. unfold cover. by_places. cbn [length].
    destruct (Z.ltb_spec t 1), (Z.ltb_spec (t - 1) 1); try lia.
    replace (Z.to_nat (t - 1)) with (S (Z.to_nat (t - 1 - 1))) by lia. cbn [nth]. lia.
Qed.

Definition c : Z := 15000.

(** Lemma 4: a subgraph with d edges takes at most c√d rows. *)
Theorem lemma4 fuel : forall u v, edge g u v -> v - u <= Z.of_nat fuel ->
  1 - south (draw_separated g end_of_box (choose_leaf (weighted g)) fuel u v) <= Z.sqrt (c ^ 2 * size g u v).
Proof.
  assert (chooses : forall u v, u < v -> u <= choose_leaf (weighted g) u v < v)
    by (intros; apply choose_leaf_spec; assumption).
  induction fuel as [|fuel smaller]; intros u v top ?; pose proof (chooses u v (proj1 top)); [lia|].
  cbn [draw_separated].
  pose proof (edge_range n g dissects _ _ top). destruct (size_bounds n g dissects is_tidy u v) as [? wide]; try lia.
  specialize (wide top).
  destruct (theorem3 n g dissects is_tidy u v top) as (left & right & whole & ? & ? & [? on_left] & [? on_right]).
  set (leaf := choose_leaf _ u v) in *. set (rows := Z.sqrt (c ^ 2 * size g u v)).
  pose proof (Z.sqrt_nonneg (v - u + 1)).
  assert (many : c * Z.sqrt (v - u + 1) <= rows /\ 1 <= Z.sqrt (v - u + 1)).
  { split; [|apply Z.sqrt_le_square; lia]. apply Z.sqrt_le_square; unfold c; try lia.
    destruct (Z.eq_dec v (u + 1)) as [->|].
    - replace (u + 1 - u + 1) with 2 by lia. change (Z.sqrt 2) with 1. lia.
    - destruct (Z.sqrt_spec (v - u + 1)); lia. }
  unfold c in many. set (part := fun share => share * (rows + 1) / whole).
  assert (parts : 0 <= part left /\ 0 <= part right /\ 2500 * (part left + part right) <= 2499 * (rows + 1)).
  { do 2 (split; [apply Z.div_pos; nia|]). apply (Z.mul_le_mono_pos_l _ _ whole); [assumption|].
    pose proof (Z.mul_div_le (left * (rows + 1)) whole). pose proof (Z.mul_div_le (right * (rows + 1)) whole).
    pose proof (Z.mul_le_mono_nonneg_l (2500 * (left + right)) (2499 * whole) (rows + 1)). unfold part. lia. }
  set (t := turning_level _ _).
  lapply (rows_of_call (draw_separated g end_of_box (choose_leaf (weighted g)) fuel) leaf (part left) (part right)
    (Z.to_nat (v - u)) ltac:(lia) ltac:(lia) t u v top ltac:(lia)); [intros call; lapply call; clear call|].
  - destruct (level_sizes_spec leaf (Z.to_nat (v - u)) u v top) as [positive total]; [lia|]. cbv zeta.
    set (sizes := level_sizes _ _ _ _ _) in *. set (added := if t <? 1 then _ else _).
    enough (added <= 2 * Z.sqrt (v - u + 1) + 2) by lia. subst added t. unfold turning_level.
    destruct (_ <=? _) eqn:few; [apply Z.leb_le, Z.sqrt_le_square in few; cbn [Z.ltb Z.compare]; lia|].
    destruct (lemma6 (v - u + 1) sizes) as (? & early%Z.sqrt_le_square & small); auto; try lia.
    set (t := small_level _ _) in *.
    pose proof (Z.sqrt_le_square (v - u + 1) (nth (Z.to_nat (t - 1)) sizes 0 - 1)). destruct (Z.ltb_spec t 1); lia.
  - intros a b other ? ? ?. specialize (smaller a b other ltac:(lia)).
    enough (Z.sqrt (c ^ 2 * size g a b) <= if b <=? leaf then part left else part right) by lia.
    pose proof (size_monotone g u v a b).
    destruct (Z.leb_spec b leaf); (apply Z.div_le_lower_bound; [assumption|]); rewrite Z.mul_comm;
      (apply root_of_share; [easy|lia|lia|lia| |assumption]); [apply on_left|apply on_right]; auto; lia.
  - intros a b ? ? ? ?. apply (draws_separated n); auto. lia.
Qed.

End Height.
