(** Property H: Lemma 6, the rows that a call adds, the recurrence, and Lemma 4. *)
From Outerdraw Require Export Theorem2.Induction Theorem2.PathProof Theorem2.Recurrence.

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

Lemma highest_is_positive R a b : 1 <= highest_in g R a b.
Proof.
  unfold highest_in. generalize (Z.to_nat (b - a)). intros fuel. revert a.
  induction fuel as [|fuel rest]; intros a; cbn [highest_of]; [|destruct (b <=? a); [|specialize (rest (reach g a b))]];
    lia.
Qed.

Lemma flanks_are_positive R leaf fuel : forall t u v,
  1 <= fst (flanks g R leaf fuel t u v) /\ 1 <= snd (flanks g R leaf fuel t u v).
Proof.
  pose proof (highest_is_positive R) as positive.
  destruct fuel; intros t u v; cbn [flanks]; [easy|]. destruct (v <=? u + 1); [easy|].
  destruct (transition g leaf u v) as [[x y]|]; [|destruct (leaf =? u); now cbn [fst snd]].
  split; apply Z.max_le_iff; auto.
Qed.

(** A row is as high as its highest subgraph, which is one of those between its ends. *)
Lemma highest_in_spec block R limit a b : 0 <= a <= b -> b < n ->
  ((forall x y, edge g x y -> a <= x -> y <= b -> 1 - south (block x y) <= R x y) ->
    1 - south (row g block a b) <= highest_in g R a b) /\
  ((forall x y, edge g x y -> a <= x -> y <= b -> R x y <= limit) -> 1 <= limit -> highest_in g R a b <= limit).
Proof.
  unfold row, highest_in. generalize (Z.to_nat (b - a)). intros fuel. revert a.
  induction fuel as [|fuel rest]; intros a ? ?; cbn [row_of highest_of]; [|destruct (Z.leb_spec b a)];
    try (by_places; lia).
  destruct (reach_spec n g dissects is_tidy a b) as (first & [? _] & _); try lia. pose proof (proj1 first).
  destruct (rest (reach g a b)) as [low high]; try lia. split; intros all; pose proof (all _ _ first).
  - lapply low; [by_places; lia|]. intros. apply all; auto; lia.
  - lapply high; [lia|]. intros. apply all; auto; lia.
Qed.

(** Lemmas 5 and 7: a call adds k rows to its highest subgraph, or t + |V_t| - 2 to a left and a right one. *)
Lemma rows_of_call block R leaf fuel : forall t u v, edge g u v -> u <= leaf < v ->
  off_path g leaf u v (fun a b => is_row g a b (block a b)) ->
  off_path g leaf u v (fun a b => 1 - south (block a b) <= R a b) ->
  let sizes := level_sizes g fuel leaf u v in let L := flanks g R leaf fuel t u v in
  1 - south (levels g end_of_box block leaf fuel t u v) <=
    if t <? 1 then Z.of_nat (length sizes) + Z.max (fst L) (snd L)
    else t + Z.max 0 (nth (Z.to_nat (t - 1)) sizes 0) - 2 + fst L + snd L.
Proof.
  induction fuel as [|fuel under]; intros t u v top ? blocks depths; cbn [levels level_sizes flanks];
    [|destruct (Z.leb_spec v (u + 1))];
    try (unfold draw_edge; by_places; cbn [fst snd]; destruct (Z.ltb_spec t 1); lia).
  assert (rows : forall a b, u <= a <= b -> b <= v -> b <= leaf \/ leaf < a -> let s := row g block a b in
            west s = 0 /\ north s = 0 /\ 0 <= east s <= b - a /\ 1 <= 1 - south s <= highest_in g R a b).
  { intros a b ? ? ?. pose proof (edge_range n g dissects _ _ top). pose proof
      (row_box g a b _ (row_is_row n g dissects is_tidy block leaf u v a b top blocks ltac:(lia) ltac:(lia)
      ltac:(lia))).
    enough (1 - south (row g block a b) <= highest_in g R a b) by (cbv zeta; lia).
    apply (highest_in_spec block R 0); try lia. intros. apply depths; auto; lia. }
  pose proof (transition_spec n g dissects is_tidy leaf u v top ltac:(lia)) as passes. cbv zeta in rows.
  destruct (transition g leaf u v) as [[x y]|].
  2: { specialize (rows (u + 1) (v - 1) ltac:(lia) ltac:(lia) ltac:(lia)). unfold cover. by_places.
       destruct (leaf =? u); cbn [length fst snd]; destruct (Z.ltb_spec t 1); try lia;
         (destruct (Z.eq_dec t 1) as [->|]; [change (Z.to_nat (1 - 1)) with O; cbn [nth]|]); lia. }
  destruct passes as (? & next & _).
  pose proof (rows (u + 1) x ltac:(lia) ltac:(lia) ltac:(lia)) as before.
  pose proof (rows y (v - 1) ltac:(lia) ltac:(lia) ltac:(lia)) as after.
  destruct (Z.eqb_spec t 1) as [->|]; cbn [fst snd].
  - pose proof (rows x leaf ltac:(lia) ltac:(lia) ltac:(lia)) as lower.
    pose proof (rows (leaf + 1) y ltac:(lia) ltac:(lia) ltac:(lia)) as upper.
    change (1 <? 1) with false. change (Z.to_nat (1 - 1)) with O. cbn [nth]. unfold corner, bend, strip. by_places. lia.
  - specialize (under (t - 1) x y next ltac:(lia) ltac:(apply (off_path_under _ _ u v); auto;
        lia) ltac:(apply (off_path_under _ _ u v); auto; lia)).
    pose proof (flanks_are_positive R leaf fuel (t - 1) x y).
    cbv zeta in under. unfold cover. by_places. cbn [length].
    destruct (Z.ltb_spec t 1), (Z.ltb_spec (t - 1) 1); try lia.
    replace (Z.to_nat (t - 1)) with (S (Z.to_nat (t - 1 - 1))) by lia. cbn [nth]. lia.
Qed.

Let choose := choose_leaf (weighted g).
Let chooses u v (order : u < v) : u <= choose u v < v := proj1 (choose_leaf_spec _ u v order).
Let drawn := draw_separated g end_of_box choose.

(** With Lemma 6, those are at most √d rows in Case 1, and 2√d in Case 2. *)
Lemma rows_of_root R fuel u v : edge g u v -> u + 1 < v -> v - u <= Z.of_nat (S fuel) ->
  off_path g (choose u v) u v (fun a b => 1 - south (drawn fuel a b) <= R a b) ->
  let t := turning_level (v - u + 1) (level_sizes g (Z.to_nat (v - u)) (choose u v) u v) in
  let L := flanks g R (choose u v) (Z.to_nat (v - u)) t u v in
  1 - south (drawn (S fuel) u v) <=
    if t =? 0 then Z.sqrt (size g u v) + Z.max (fst L) (snd L) else Z.sqrt (4 * size g u v) + fst L + snd L.
Proof.
  intros top ? ? parts t L. pose proof (chooses u v (proj1 top)). pose proof (edge_range n g dissects _ _ top).
  destruct (size_bounds n g dissects is_tidy u v) as [_ wide]; try lia. specialize (wide top ltac:(assumption)).
  etransitivity; [apply (rows_of_call (drawn fuel) R (choose u v) (Z.to_nat (v - u)) t u v); auto|].
  { intros a b ? ? ? ?. apply (draws_separated n); auto. lia. }
  destruct (level_sizes_spec (choose u v) (Z.to_nat (v - u)) u v top) as [positive total]; [lia|]. fold L.
  clearbody L. set (sizes := level_sizes _ _ _ _ _) in *. subst t. unfold turning_level.
  destruct (_ <=? _) eqn:few; [apply Z.leb_le in few|apply Z.leb_gt in few].
  - cbn [Z.ltb Z.compare Z.eqb]. apply Z.add_le_mono_r, Z.sqrt_le_square; lia.
  - destruct (lemma6 (v - u + 1) sizes) as (? & early & small); auto; try lia.
    set (t := small_level _ _) in *. set (vertices := nth _ _ _) in *.
    destruct (Z.ltb_spec t 1), (Z.eqb_spec t 0); try lia.
    enough (t + Z.max 0 vertices - 2 <= Z.sqrt (4 * size g u v)) by lia. apply Z.sqrt_le_square; try lia.
    clearbody t vertices. pose proof (Z.square_nonneg (t - vertices)).
    apply Z.max_case_strong; intros; destruct small; nia.
Qed.

Theorem within_recurrence fuel : forall u v, edge g u v -> v - u <= Z.of_nat fuel ->
  1 - south (drawn fuel u v) <= recurrence_of g choose fuel u v.
Proof.
  induction fuel as [|fuel smaller]; intros u v top ?; pose proof (chooses u v (proj1 top)); [lia|].
  cbn [recurrence_of]. destruct (Z.leb_spec v (u + 1)).
  - unfold drawn. cbn [draw_separated]. replace (Z.to_nat (v - u)) with 1%nat by lia. cbn [levels].
    destruct (Z.leb_spec v (u + 1)); [unfold draw_edge; by_places|]; lia.
  - apply rows_of_root; auto. intros a b ? ? ? ?. apply smaller; auto. lia.
Qed.

Lemma flanks_within R leaf left right fuel : 1 <= left -> 1 <= right -> forall t u v, edge g u v -> u <= leaf < v ->
  off_path g leaf u v (fun a b => R a b <= if b <=? leaf then left else right) ->
  fst (flanks g R leaf fuel t u v) <= left /\ snd (flanks g R leaf fuel t u v) <= right.
Proof.
  intros ? ?. induction fuel as [|fuel under]; intros t u v top ? small; cbn [flanks];
    [|destruct (Z.leb_spec v (u + 1))]; auto.
  pose proof (edge_range n g dissects _ _ top).
  assert (rows : forall a b, u <= a <= b -> b <= v ->
    (b <= leaf -> highest_in g R a b <= left) /\ (leaf < a -> highest_in g R a b <= right)).
  { intros a b ? ?. split; intros; apply (highest_in_spec (fun _ _ => single origin)); try lia; intros x y other ? ?;
      specialize (small x y other); destruct other; cbv beta in small; destruct (Z.leb_spec y leaf); lia. }
  pose proof (transition_spec n g dissects is_tidy leaf u v top ltac:(lia)) as passes.
  destruct (transition g leaf u v) as [[x y]|].
  2: { specialize (rows (u + 1) (v - 1)). destruct (Z.eqb_spec leaf u); cbn [fst snd]; lia. }
  destruct passes as (? & next & _). pose proof (rows (u + 1) x). pose proof (rows y (v - 1)).
  destruct (t =? 1); cbn [fst snd]; [pose proof (rows x leaf); pose proof (rows (leaf + 1) y); lia|].
  destruct (under (t - 1) x y next); [lia|apply (off_path_under _ _ u v); auto; lia|lia].
Qed.

Definition c : Z := 794.

(** Lemma 4: a subgraph with d edges takes at most c√d rows. A small one does since it has no empty row, and in a
    large one the rounding costs little. *)
Theorem lemma4 fuel : forall u v, edge g u v -> v - u <= Z.of_nat fuel ->
  1 - south (draw_separated g end_of_box (choose_leaf (weighted g)) fuel u v) <= Z.sqrt (c ^ 2 * size g u v).
Proof.
  induction fuel as [|fuel smaller]; intros u v top ?; pose proof (chooses u v (proj1 top)); [lia|].
  pose proof (edge_range n g dissects _ _ top). destruct (size_bounds n g dissects is_tidy u v) as [? _]; try lia.
  fold choose drawn in smaller |- *. destruct (Z_le_dec (v - u) (792 * 792)).
  { pose proof (draws_separated n g dissects is_tidy choose chooses (S fuel) u v top ltac:(lia)) as is_drawn.
    pose proof (row_box _ _ _ _ is_drawn).
    pose proof (box_height _ _ _ (shelf_boxed _ _ _ _ (row_shelf _ _ _ _ is_drawn)) ltac:(lia)). unfold drawn.
    transitivity (v - u + 1); [lia|]. apply Z.sqrt_le_square; unfold c; nia. }
  destruct (theorem3 n g dissects is_tidy u v top) as (left & right & whole & ? & ? & [? on_left] & [? on_right]).
  fold choose in on_left, on_right. set (leaf := choose u v) in *. set (rows := Z.sqrt (c ^ 2 * size g u v)).
  assert (many : 397 * Z.sqrt (4 * size g u v) <= rows /\ 1584 <= Z.sqrt (4 * size g u v)).
  { pose proof (Z.sqrt_spec (4 * size g u v) ltac:(lia)). pose proof (Z.sqrt_nonneg (4 * size g u v)).
    split; apply Z.sqrt_le_square; unfold c; cbv zeta in *; lia. }
  set (part := fun share => share * (rows + 1) / whole).
  assert (parts : 0 <= part left /\ 0 <= part right /\ 396 * (part left + part right) <= 395 * (rows + 1)).
  { do 2 (split; [apply Z.div_pos; nia|]). apply (Z.mul_le_mono_pos_l _ _ whole); [assumption|].
    pose proof (Z.mul_div_le (left * (rows + 1)) whole). pose proof (Z.mul_div_le (right * (rows + 1)) whole).
    pose proof (Z.mul_le_mono_nonneg_l (396 * (left + right)) (395 * whole) (rows + 1)). unfold part. lia. }
  etransitivity; [apply (rows_of_root (fun a b => Z.sqrt (c ^ 2 * size g a b))); auto; [lia|]|].
  { intros a b ? ? ? ?. apply smaller; auto. subst leaf. lia. }
  fold leaf. set (t := turning_level _ _).
  destruct (flanks_within (fun a b => Z.sqrt (c ^ 2 * size g a b)) leaf (part left + 1) (part right + 1)
    (Z.to_nat (v - u))) with (t := t) (u := u) (v := v); auto; try lia.
  - intros a b other ? ? ?. pose proof (size_monotone g u v a b).
    destruct (Z.leb_spec b leaf); apply Z.le_le_succ_r; (apply Z.div_le_lower_bound; [assumption|]); rewrite Z.mul_comm;
      (apply root_of_share; [easy|lia|lia|lia| |assumption]); [apply on_left|apply on_right]; auto; lia.
  - pose proof (Z.sqrt_le_mono (size g u v) (4 * size g u v)). destruct (t =? 0); lia.
Qed.

End Height.
