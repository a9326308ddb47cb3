(** The power p = 12/25, rounded to integers. *)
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
