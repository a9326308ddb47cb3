(** The power p = 12/25, in integers: rounding it, and its tangents. *)
From Outerdraw Require Export Theorem2.Path.

(** Goes by the form of the term, since to compute with a 25th power of a variable takes too long. *)
Ltac by_signs :=
  repeat lazymatch goal with
  | known : 0 <= ?x |- 0 <= ?x => exact known
  | |- 0 <= _ + _ => apply Z.add_nonneg_nonneg
  | |- 0 <= _ * _ => apply Z.mul_nonneg_nonneg
  | |- 0 <= _ ^ _ => apply Z.pow_nonneg
  | |- 0 <= Z.pos _ => apply Pos2Z.is_nonneg
  | |- 0 <= scale => discriminate
  end.

Lemma root_of_le k a b : 0 < k -> 0 <= b -> a ^ k <= b ^ k -> a <= b.
Proof. intros ? ? less. apply Z.nlt_ge. intros ?. apply Z.le_ngt in less. apply less, Z.pow_lt_mono_l; auto. Qed.

Lemma root_by_digits_spec fuel : forall x, 0 <= x < 2 ^ Z.of_nat fuel ->
  let r := root_by_digits fuel x in 0 <= r /\ r ^ 25 <= x < (r + 1) ^ 25.
Proof.
  induction fuel as [|fuel rest]; intros x; [cbn; lia|]. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. intros bounded.
  cbn [root_by_digits]. destruct (Z.leb_spec x 0); [cbn; lia|].
  pose proof (Z.div_mod x (2 ^ 25) ltac:(lia)). pose proof (Z.mod_pos_bound x (2 ^ 25) eq_refl).
  destruct (rest (x / 2 ^ 25)) as (? & digits); [lia|]. clear rest bounded. set (r := root_by_digits _ _) in *.
  assert (bounds : (2 * r) ^ 25 <= x < (2 * (r + 1)) ^ 25).
  { rewrite !Z.pow_mul_l. revert digits. generalize (r ^ 25) ((r + 1) ^ 25). lia. }
  clear digits. replace (2 * (r + 1)) with (2 * r + 1 + 1) in bounds by ring. destruct bounds as [low high].
  destruct (Z.leb_spec ((2 * r + 1) ^ 25) x) as [lower|upper]; (split; [by_signs|split]);
    [exact lower|exact high|exact low|exact upper].
Qed.

Lemma weight_spec s : 0 <= s -> 0 <= weight s /\ weight s ^ 25 <= s ^ 12 * scale ^ 25 < (weight s + 1) ^ 25.
Proof.
  intros. unfold weight. assert (positive : 0 <= s ^ 12 * scale ^ 25) by by_signs. revert positive.
  generalize (s ^ 12 * scale ^ 25).
  intros x ?. apply root_by_digits_spec. split; [assumption|]. rewrite Nat2Z.inj_succ, Z2Nat.id by apply Z.log2_nonneg.
  destruct (Z.eq_dec x 0) as [->|]; [reflexivity|]. apply Z.log2_spec. lia.
Qed.

Lemma weight_monotone s s' : 0 <= s <= s' -> weight s <= weight s'.
Proof.
  intros order. destruct (weight_spec s) as (_ & below & _); [lia|].
  destruct (weight_spec s') as (positive & _ & above); [lia|].
  apply Z.lt_succ_r, (Z.pow_lt_mono_l_iff _ _ 25); [apply weight_spec, order|clear - positive; lia|reflexivity|].
  refine (Z.le_lt_trans _ _ _ (Z.le_trans _ _ _ below _) above). apply Z.mul_le_mono_nonneg_r; [by_signs|].
  apply Z.pow_le_mono_l, order.
Qed.

Lemma weight_of_small : weight 0 = 0 /\ weight 1 = 2 ^ 32.
Proof. split; vm_compute; reflexivity. Qed.

Global Opaque weight.

(** Numbers with the mean m: making one of them m, at the cost of one on the other side of m, raises the product. *)
Lemma evening_out x y m count :
  0 <= y <= m -> m <= x -> forall i j t, 0 <= i -> 0 <= j -> i + j = Z.of_nat count -> 0 <= t ->
  t + i * x + j * y = (i + j + 1) * m -> t * (x ^ i * y ^ j) <= m ^ (Z.of_nat count + 1).
Proof.
  intros [? ?] ?. assert (0 <= x /\ 0 <= m) as [? ?] by lia.
  induction count as [|count fewer]; intros i j t ? ? total ? mean.
  - assert (i = 0 /\ j = 0) as [-> ->] by lia. change (Z.of_nat 0 + 1) with 1. lia.
  - rewrite Nat2Z.inj_succ, Z.add_succ_l, Z.pow_succ_r by lia.
    assert (cases : (0 < i /\ t <= m) \/ (0 < j /\ m <= t)) by (clear fewer; nia). destruct cases as [[? ?]|[? ?]].
    + rewrite <- (Z.succ_pred i), Z.pow_succ_r by lia.
      etransitivity; [|apply Z.mul_le_mono_nonneg_l, (fewer (Z.pred i) j (t + x - m)); lia].
      assert (rest : 0 <= (m - t) * (x - m) * (x ^ Z.pred i * y ^ j)) by (by_signs; lia). clear - rest. lia.
    + rewrite <- (Z.succ_pred j), Z.pow_succ_r by lia.
      etransitivity; [|apply Z.mul_le_mono_nonneg_l, (fewer i (Z.pred j) (t + y - m)); lia].
      assert (rest : 0 <= (t - m) * (m - y) * (x ^ i * y ^ Z.pred j)) by (by_signs; lia). clear - rest. lia.
Qed.

(** The geometric mean is at most the arithmetic one. *)
Lemma means x y : 0 <= x -> 0 <= y -> 25 ^ 25 * x ^ 12 * y ^ 13 <= (12 * x + 13 * y) ^ 25.
Proof.
  intros. remember (12 * x + 13 * y) as m. replace 25 with (Z.of_nat 24 + 1) at 3 by reflexivity.
  destruct (Z.le_ge_cases x y).
  - etransitivity; [|apply (evening_out (25 * y) (25 * x) m 24) with (i := 12) (j := 12) (t := 25 * y); lia].
    apply Z.eq_le_incl. ring.
  - etransitivity; [|apply (evening_out (25 * x) (25 * y) m 24) with (i := 12) (j := 12) (t := 25 * y); lia].
    apply Z.eq_le_incl. ring.
Qed.

(** If c/C is at least (k/K)^p, then (s/d)^p is below the line that has the value c/C and the slope p(c/C)/(k/K) at
    k/K. *)
Lemma tangent k K c C s d : (k ^ 12 * C ^ 25 <=? c ^ 25 * K ^ 12) && (0 <=? k) && (0 <=? K) && (0 <=? c) &&
  (0 <=? C) = true ->
  0 <= s -> 0 <= d -> 25 * C * (k * d) * weight s <= (weight d + 1) * c * (12 * (K * s) + 13 * (k * d)).
Proof.
  rewrite !andb_true_iff, !Z.leb_le. intros ((((above & ?) & ?) & ?) & ?) ? ?.
  destruct (weight_spec s) as (? & of_s & _), (weight_spec d) as (? & _ & of_d%Z.lt_le_incl); auto.
  apply (root_of_le 25); [easy|by_signs|]. pose proof (means (K * s) (k * d) ltac:(by_signs) ltac:(by_signs)) as mean.
  revert of_s of_d mean. generalize (12 * (K * s) + 13 * (k * d)) (weight d + 1) (weight s).
  intros sum W w of_s of_d mean.
  assert (0 <= scale) by easy. generalize dependent scale. intros S of_s of_d ?.
  transitivity ((25 * C * (k * d)) ^ 25 * (s ^ 12 * S ^ 25));
    [rewrite Z.pow_mul_l; apply Z.mul_le_mono_nonneg_l; [by_signs|exact of_s]|].
  transitivity (d ^ 12 * S ^ 25 * c ^ 25 * (25 ^ 25 * (K * s) ^ 12 * (k * d) ^ 13)).
  - apply (Z.mul_le_mono_nonneg_l _ _ (25 ^ 25 * k ^ 13 * d ^ 25 * s ^ 12 * S ^ 25)) in above; [|by_signs].
    refine (Z.le_trans _ _ _ _ (Z.le_trans _ _ _ above _)); apply Z.eq_le_incl; ring.
  - rewrite (Z.pow_mul_l (W * c)), (Z.pow_mul_l W). apply Z.mul_le_mono_nonneg; [by_signs| |by_signs|exact mean].
    apply Z.mul_le_mono_nonneg_r; [by_signs|exact of_d].
Qed.

(** Chan's inequality, which shows that the greedy path is never stuck. The tangents touch near its worst case. *)
Lemma chan d alpha beta gamma rho left right : 0 < d -> 0 <= alpha -> 0 <= beta -> 0 <= gamma -> 0 <= left ->
  0 <= right ->
  alpha + beta + gamma + rho <= d -> left + right <= rho ->
  10000 * (2 * (weight alpha + weight right) + 2 * (weight left + weight beta) + (weight gamma + weight rho)) <= 49977 *
    (weight d + 1).
Proof.
  intros ? of_alpha of_beta of_gamma of_left of_right total parts. assert (of_d : 0 <= d) by lia.
  assert (of_rho : 0 <= rho) by lia.
  pose proof (tangent 1719 10000 429470 1000000 alpha d eq_refl of_alpha of_d).
  pose proof (tangent 1719 10000 429470 1000000 beta d eq_refl of_beta of_d).
  pose proof (tangent 3055 10000 565986 1000000 left d eq_refl of_left of_d).
  pose proof (tangent 3055 10000 565986 1000000 right d eq_refl of_right of_d).
  pose proof (tangent 454 10000 226668 1000000 gamma d eq_refl of_gamma of_d).
  pose proof (tangent 6110 10000 789405 1000000 rho d eq_refl of_rho of_d).
  assert (positive : 0 <= weight d + 1) by (pose proof (proj1 (weight_spec d of_d)); lia).
  apply (Z.mul_le_mono_nonneg_l _ _ (weight d + 1)) in total, parts, of_alpha, of_beta, of_gamma, of_left, of_right;
    auto.
  apply (Z.mul_le_mono_pos_l _ _ d); [assumption|]. clear of_d of_rho positive. lia.
Qed.
