(** The rotation test shows that [before] is what it claims to be, and that the drawing keeps all rotations. *)
From Outerdraw Require Export Certificate.Loops Certificate.Stack Geometry.Rotation.

Lemma is_cyclic_spec a b c : is_cyclic a b c = true <-> cyclic a b c.
Proof. unfold is_cyclic, cyclic. lia. Qed.

Lemma is_fan_spec v a b c : is_fan v a b c = true <-> fan_out v a b c.
Proof. unfold is_fan, fan_out. lia. Qed.

Lemma fan_out_cycle v a b c : fan_out v a b c -> fan_out v b c a.
Proof. unfold fan_out. tauto. Qed.

Section Rotations.
Context {n m : Z} {line : Z -> Z * Z} {p : drawing} {r : rotations}.
Let g := listed m line.
Hypothesis tested : forall v w, adjacent g v w -> rotation_test n m line p r v w = true.

Lemma ends_differ v w : adjacent g v w -> 0 <= v < n /\ v <> w.
Proof. intros passed%tested. unfold rotation_test in passed. lia. Qed.

Lemma joined_exact v w : joined m line r v w = true <-> adjacent g v w.
Proof. split; [apply joined_adjacent|]. intros passed%tested. unfold rotation_test in passed. lia. Qed.

Lemma after_before v w : adjacent g v w -> after r v (before r v w) = w.
Proof. intros passed%tested. unfold rotation_test in passed. lia. Qed.

Lemma before_is_earlier v w : adjacent g v w -> before r v w <> v ->
  adjacent g v (before r v w) /\ cyclic v (before r v w) w.
Proof. intros passed%tested. unfold rotation_test in passed. rewrite <- joined_exact, <- is_cyclic_spec. lia. Qed.

(** How far round the circle w is from v. *)
Let position (v w : Z) : Z := if w <? v then w + n else w.

Lemma position_spec v u w : adjacent g v u -> adjacent g v w -> cyclic v u w <-> position v u < position v w.
Proof.
  intros ?%adjacent_sym%ends_differ ?%adjacent_sym%ends_differ. unfold cyclic, position.
  destruct (Z.ltb_spec u v), (Z.ltb_spec w v); lia.
Qed.

(** No neighbour of v comes between w and the one before it. *)
Theorem before_is_next v u w : adjacent g v u -> adjacent g v w -> cyclic v u w ->
  before r v w <> v /\ (u = before r v w \/ cyclic v u (before r v w)).
Proof.
  intros to_u to_w order. set (support := fun w => if before r v w =? v then None else Some (before r v w)).
  assert (supports : forall t s, support t = Some s -> s = before r v t /\ before r v t <> v).
  { unfold support. intros t s. destruct (Z.eqb_spec (before r v t) v); intros [=]. auto. }
  destruct (stacked (neighbours g v) (adjacent g v) (fun w => inject_Z (position v w)) (fun t s => support t = s))
    with (t := w) (u := u) (s := support w) as [->|(floor & [-> not_first]%supports & earlier)]; eauto.
  - intros t. apply in_neighbours.
  - intros t s to_t [-> [to_s less]%before_is_earlier]%supports; [|assumption].
    rewrite <- Zlt_Qlt, <- position_spec; auto.
  - intros t t' s to_t to_t' <- equal. rewrite <- (after_before v t), <- (after_before v t') by assumption. f_equal.
    unfold support in equal. destruct (Z.eqb_spec (before r v t) v), (Z.eqb_spec (before r v t') v); congruence.
  - rewrite <- Zle_Qle. apply position_spec in order; auto. lia.
  - unfold cyclic in order. lia.
  - split; [assumption|]. destruct (before_is_earlier v w) as [to_floor _]; auto.
    rewrite <- Zle_Qle in earlier. pose proof (position_spec v _ _ to_floor to_u) as reversed.
    apply adjacent_sym, ends_differ in to_u. unfold cyclic in *. lia.
Qed.

(** Any two neighbours after the first are in order with it. *)
Lemma fan_from_first v a b : adjacent g v a -> adjacent g v b -> before r v a <> v -> cyclic v a b ->
  fan_out (p v) (p a) (p b) (p (after r v v)).
Proof.
  remember (Z.to_nat (position v b - position v a)) as gap eqn:measure. revert b measure.
  induction gap as [gap smaller] using lt_wf_ind. intros b -> to_a to_b not_first order.
  destruct (before_is_next v a b) as [has_before place]; auto.
  destruct (before_is_earlier v b) as [to_u last_step]; auto. pose proof (tested v b to_b) as passed.
  unfold rotation_test in passed. set (u := before r v b) in *.
  assert (step : before r v u <> v -> fan_out (p v) (p u) (p b) (p (after r v v))).
  { intros ?. apply fan_out_cycle, is_fan_spec. lia. }
  clear passed. destruct place as [->|earlier]; [auto|].
  apply (fan_out_trans _ _ (p u)); [|apply step, (before_is_next v a u); assumption].
  eapply smaller; eauto. apply position_spec in earlier, last_step; auto. lia.
Qed.

(** What is tested of neighbours that follow each other holds of any three. *)
Theorem rotations_are_kept v a b c : adjacent g v a -> adjacent g v b -> adjacent g v c ->
  cyclic v a b -> cyclic v b c -> fan_out (p v) (p a) (p b) (p c).
Proof.
  intros to_a to_b to_c first second.
  assert (late : fan_out (p v) (p b) (p c) (p (after r v v))).
  { apply fan_from_first; auto. apply (before_is_next v a b); assumption. }
  destruct (Z.eq_dec (before r v a) v) as [is_first|].
  - rewrite <- (after_before v a to_a), is_first. auto using fan_out_cycle.
  - apply fan_out_cycle, (fan_out_trans _ _ (p (after r v v))); auto using fan_out_cycle, fan_from_first.
Qed.

End Rotations.
