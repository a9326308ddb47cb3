(** The face test shows that each face has a label, which its sides carry and no other dart does. *)
From Outerdraw Require Export Certificate.Rotations Graph.Corners.

Section Labels.
Context {n m : Z} {line : Z -> Z * Z} {p : drawing} {c : certificate}.
Let g := listed m line.
Hypothesis rotations_tested : forall v w, adjacent g v w -> rotation_test n m line p c v w = true.
Hypothesis is_nested : nested g.
Hypothesis faces_tested : forall a b, adjacent g a b -> face_test c a b = true.
Variable f : list Z.
Hypothesis is_face : face g f.

(** The checker goes round a face as the face itself does. *)
Lemma next_side a b next : side f a b -> side f b next -> before c b a = next.
Proof.
  intros into out. pose proof (adjacent_sym _ _ _ (side_adjacent is_face a b into)) as back.
  destruct (before_is_next rotations_tested b next a) as [not_first [|later]];
    eauto using side_adjacent, corner_order.
  destruct (before_is_earlier rotations_tested b a); auto.
  destruct (nothing_in_corner is_face a b next (before c b a)); auto.
Qed.

Lemma side_tested a b next : side f a b -> side f b next ->
  (label c a b < label c b next < 0) \/ (0 <= label c a b /\ label c b next = label c a b).
Proof.
  intros into out. pose proof (faces_tested a b (side_adjacent is_face a b into)) as passed.
  unfold face_test in passed. rewrite (next_side a b next into out) in passed. destruct out as (_ & _ & differ & _).
  destruct (Z.ltb_spec (label c a b) 0); lia.
Qed.

(** Negative labels would have to rise for ever. *)
Lemma label_not_negative a b : side f a b -> 0 <= label c a b.
Proof.
  remember (Z.to_nat (- label c a b)) as depth eqn:measure. revert a b measure.
  induction depth as [depth smaller] using lt_wf_ind. intros a b -> into.
  destruct (side_out is_face b) as (next & out); [apply into|].
  destruct (side_tested a b next into out) as [rises|[? _]]; [|assumption].
  enough (0 <= label c b next) by lia. eapply smaller; eauto. lia.
Qed.

Lemma one_label a b x y : side f a b -> side f x y -> label c x y = label c a b.
Proof.
  intros one other. pose proof (proj1 other) as has_x. revert x has_x y other.
  apply (side_induction f (fun x => forall y, side f x y -> label c x y = label c a b) a);
    [apply one|intros y <-%(side_out_unique f a b); auto|].
  intros x y into known next out. rewrite <- (known y into). pose proof (label_not_negative x y into).
  destruct (side_tested x y next into out); lia.
Qed.

(** Of the darts that descend, only one has a given label. *)
Lemma top_is_unique a b x y : adjacent g a b -> adjacent g x y -> b < a -> y < x ->
  0 <= label c a b -> label c x y = label c a b -> x = a /\ y = b.
Proof.
  assert (own_line : forall a b, adjacent g a b -> b < a -> 0 <= label c a b ->
            line (label c a b) = (a, b) \/ line (label c a b) = (b, a)).
  { clear a b. intros a b is_edge ? ?. pose proof (faces_tested a b is_edge) as passed. unfold face_test in passed.
    destruct (Z.ltb_spec (label c a b) 0); [lia|]. replace (label c a b) with (line_of c a b) by lia.
    apply (joined_line m), (joined_exact rotations_tested), is_edge. }
  intros one other ? ? ? equal. apply own_line in one, other; try lia. rewrite equal in other.
  destruct one as [one|one], other as [other|other]; rewrite one in other; injection other; lia.
Qed.

(** A dart with the face's label leads up to the face's top side, and so it is a side itself. *)
Lemma labelled_is_side a b x y : side f a b -> adjacent g x y -> label c x y = label c a b -> side f x y.
Proof.
  intros one. destruct (top_side is_face) as (hi & lo & top & less). rewrite (one_label hi lo a b top one).
  pose proof (label_not_negative hi lo top) as inner. clear a b one.
  remember (Z.to_nat (n - x)) as rest eqn:measure. revert x y measure.
  induction rest as [rest smaller] using lt_wf_ind. intros x y -> is_edge equal.
  pose proof (adjacent_sym _ _ _ is_edge) as back. pose proof (ends_differ rotations_tested y x back).
  destruct (Z_lt_dec y x).
  { destruct (top_is_unique hi lo x y) as [-> ->]; eauto using side_adjacent. }
  pose proof (faces_tested x y is_edge) as passed. unfold face_test in passed.
  destruct (Z.ltb_spec (label c x y) 0); [lia|].
  destruct (before_is_earlier rotations_tested y x) as [onward _]; [assumption|lia|].
  assert (out : side f y (before c y x)) by (eapply smaller; eauto; lia).
  destruct (side_in is_face y) as (x' & into); [apply out|]. replace x with x'; [assumption|].
  rewrite <- (after_before rotations_tested y x back), <- (next_side x' y _ into out).
  symmetry. apply (after_before rotations_tested), adjacent_sym, (side_adjacent is_face), into.
Qed.

(** The label passes from each side of the face to the next. *)
Theorem face_has_label : exists own, 0 <= own /\ forall a b, side f a b <-> adjacent g a b /\ label c a b = own.
Proof.
  destruct (top_side is_face) as (hi & lo & top & _). exists (label c hi lo).
  split; [apply label_not_negative, top|]. intros a b.
  split; [eauto using side_adjacent, one_label|intros []; eauto using labelled_is_side].
Qed.

End Labels.
