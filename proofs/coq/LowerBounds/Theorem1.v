(** Theorem 1, as LowerBoundStatement.v has it. In a convex drawing, the triangles keep the inner cycle strictly convex. *)
From Coq Require Lqa.
From Outerdraw Require Export Geometry.Strict LowerBounds.Families LowerBounds.Theorem8.

Definition parabola : drawing := fun w => Point w (w * w).

Theorem polygon : polygon_for parabola.
Proof.
  intros n g ? is_outerplane. assert (position : in_position parabola (fun _ => True)).
  { split; [|intros x y _ _ [=]; assumption]. intros x y z _ _ _ ?.
    replace (turn _ _ _) with ((y - x) * (z - y) * (z - x)) by (unfold turn; cbn; ring). repeat apply Z.mul_pos_pos; lia. }
  destruct (drawn_is_strictly_good n g parabola) as [strict _]; [lia|assumption|intros c d _ _ _ _; apply (parted_in_position _ _ _ _ position); auto|].
  split; [split; [apply strict|]|split; [assumption|split; intros v w ? ?; cbn [parabola px py]; nia]].
  intros all members a b (_ & _ & ? & none). pose proof (fun c has_c => position_turns _ _ a b c position I I I (none c has_c)) as turns. split; [apply turns|].
  assert (exists c, 0 <= c < n /\ c <> a /\ c <> b) as (c & has_c%members & ?)
    by (assert (cases : (a <> 0 /\ b <> 0) \/ (a <> 1 /\ b <> 1) \/ (a <> 2 /\ b <> 2)) by lia; destruct cases as [|[|]]; [exists 0|exists 1|exists 2]; lia).
  exists c. split; [assumption|]. apply turns; auto; lia.
Qed.

Lemma between_sym a b q : between a b q -> between b a q.
Proof. intros (t & ? & ? & ?). exists (1 - t)%Q. Lqa.lra. Qed.

(** A point on the line of a triangle's side, and not beyond the other two, is on that side. *)
Lemma on_the_base (a m b x : point) : 0 < turn a m b -> 0 <= turn a m x -> 0 <= turn m b x -> turn a b x = 0 -> x = a \/ x = b \/ between a b x.
Proof.
  intros positive first second on_line.
  assert (total : turn a m b = turn a m x + turn m b x - turn a b x) by (unfold turn; ring).
  assert (across : turn a m b * (px x - px a) = turn a m x * (px b - px a) - turn a b x * (px m - px a)) by (unfold turn; ring).
  assert (up : turn a m b * (py x - py a) = turn a m x * (py b - py a) - turn a b x * (py m - py a)) by (unfold turn; ring).
  rewrite on_line in *. assert (part : 0 <= turn a m x <= turn a m b) by lia. revert positive part across up. generalize (turn a m b) (turn a m x). clear.
  intros whole t ? ? ? ?. destruct a as [ax ay], b as [bx b_y], x as [xx xy]. cbn [px py] in *. destruct (Z.eq_dec t 0) as [->|]; [left; f_equal; nia|right].
  destruct (Z.eq_dec t whole) as [->|]; [left; f_equal; nia|right]. exists (t # Z.to_pos whole).
  unfold Qlt, Qeq. cbn -[Z.mul Z.to_pos Z.add Z.opp Pos.mul]. rewrite !Pos2Z.inj_mul, Z2Pos.id by lia. lia.
Qed.

Lemma triangle_is_face g a b c : (forall w, ~ adjacent g w w) -> cyclic a b c -> adjacent g a b -> adjacent g b c -> adjacent g a c ->
  face g [a; b; c] /\ side [a; b; c] a b.
Proof.
  intros no_loop order ? ? ?. assert (sides : forall x y z, (forall w, In w [a; b; c] <-> w = x \/ w = y \/ w = z) -> cyclic x y z -> side [a; b; c] x y).
  { clear. intros x y z members ?. unfold side. setoid_rewrite members. clear members. unfold cyclic in *. repeat split; intros; lia. }
  assert (side [a; b; c] a b /\ side [a; b; c] b c /\ side [a; b; c] c a) as (? & ? & ?).
  { split; [|split]; [apply (sides a b c)|apply (sides b c a)|apply (sides c a b)]; clear - order; unfold cyclic in *; cbn; intros; lia. }
  split; [split|assumption]; [destruct order as [|[|]]; [exists a, b, c|exists b, c, a|exists c, a, b]; cbn; auto 8|].
  intros x y [<-|[<-|[<-|[]]]] [<-|[<-|[<-|[]]]]; split; auto using adjacent_sym; solve [intros []%no_loop|intros [(_ & _ & [] & _)|(_ & _ & [] & _)]; reflexivity].
Qed.

Section Crown.
Variable k : Z.
Hypothesis large : 3 <= k.
Let follows (i next : Z) : Prop := (0 <= i < k - 1 /\ next = 2 * i + 2) \/ (i = k - 1 /\ next = 0).

Lemma in_crown a b : In (a, b) (crown k) <-> exists i next, follows i next /\ ((a = 2 * i /\ b = 2 * i + 1) \/ (a = 2 * i + 1 /\ b = next) \/ (a = 2 * i /\ b = next)).
Proof.
  unfold crown, follows. rewrite in_flat_map. cbv zeta. cbn [In]. setoid_rewrite in_range. setoid_rewrite pair_equal_spec. split.
  - intros (i & ? & ?). exists i, (if i =? k - 1 then 0 else 2 * i + 2). destruct (Z.eqb_spec i (k - 1)); lia.
  - intros (i & next & ? & ?). exists i. destruct (Z.eqb_spec i (k - 1)); lia.
Qed.

Lemma crown_is_outerplane : outerplane (2 * k) (crown k).
Proof.
  split; [intros a b [(i & next & ?)%in_crown|(i & next & ?)%in_crown]; unfold follows in *; lia|].
  assert (upwards : forall a b, edge (crown k) a b -> 0 <= a /\ b < 2 * k /\ (b = a + 1 \/ (a = 0 /\ 2 * k - 2 <= b) \/ (a = 2 * (a / 2) /\ b = a + 2))).
  { intros a b [? [(i & next & ?)%in_crown|(i & next & ?)%in_crown]]; unfold follows in *; Z.div_mod_to_equations; lia. }
  intros a b c d ?%upwards ?%upwards. lia.
Qed.

Let evens := map (fun i => 2 * i) (range 0 k).

Lemma in_evens w : In w evens <-> exists i, w = 2 * i /\ 0 <= i < k.
Proof. unfold evens. rewrite in_map_iff. setoid_rewrite in_range. split; intros (i & ? & ?); eauto. Qed.

Lemma sides_of_evens a b : side evens a b <-> exists i, a = 2 * i /\ follows i b.
Proof.
  unfold side, follows. split.
  - intros ((i & -> & ?)%in_evens & (j & -> & ?)%in_evens & ? & none). exists i. split; [reflexivity|].
    assert (free : forall l, 0 <= l < k -> ~ cyclic (2 * i) (2 * l) (2 * j)) by (intros; apply none, in_evens; eauto).
    pose proof (free 0). pose proof (free (i + 1)). unfold cyclic in *. lia.
  - intros (i & -> & ?). split; [apply in_evens; exists i; lia|]. split; [apply in_evens; exists (b / 2); Z.div_mod_to_equations; lia|].
    split; [lia|]. intros c (l & -> & ?)%in_evens. unfold cyclic. lia.
Qed.

Lemma evens_are_a_face : face (crown k) evens.
Proof.
  split; [exists 0, 2, 4; rewrite !in_evens; repeat split; [exists 0|exists 1|exists 2]; lia|].
  assert (joined : forall a b, In a evens -> In b evens -> In (a, b) (crown k) <-> side evens a b).
  { intros a b (x & -> & _)%in_evens (y & -> & _)%in_evens. rewrite in_crown, sides_of_evens. unfold follows.
    split; [intros (i & next & ?); exists i|intros (i & ?); exists i, (2 * y)]; lia. }
  intros a b ? ?. unfold adjacent. rewrite !joined by assumption. reflexivity.
Qed.

Lemma evens_are_strict p : wholly_convex (2 * k) (crown k) p -> strictly_convex p evens.
Proof.
  intros [is_good outer] a b x is_side has_x ? ?. specialize (outer (range 0 (2 * k)) (in_range _ _)).
  pose proof (proj1 (faces_convex _ _ _ is_good evens evens_are_a_face a b is_side) x has_x).
  destruct (Z.eq_dec (turn (p a) (p b) (p x)) 0) as [on_line|]; [exfalso|lia].
  apply sides_of_evens in is_side as (i & -> & next). apply in_evens in has_x as (l & at_l & ?). assert (in_x : 0 <= x < 2 * k) by lia.
  assert (joined : adjacent (crown k) (2 * i) (2 * i + 1) /\ adjacent (crown k) (2 * i + 1) b /\ adjacent (crown k) (2 * i) b)
    by (repeat split; left; apply in_crown; exists i, b; auto).
  destruct joined as (? & ? & base). unfold follows in next.
  destruct (triangle_is_face (crown k) (2 * i) (2 * i + 1) b) as [is_face is_side]; auto; [intros w ?%crown_is_outerplane; lia|unfold cyclic; lia|].
  assert (rim : forall u v, (u = 2 * i /\ v = 2 * i + 1) \/ (u = 2 * i + 1 /\ v = b) -> 0 <= turn (p u) (p v) (p x)).
  { intros u v ?. apply outer; [|apply in_range, in_x]. unfold side, cyclic. setoid_rewrite in_range. repeat split; intros; lia. }
  destruct (on_the_base (p (2 * i)) (p (2 * i + 1)) (p b) (p x)) as [equal|[equal|inner]]; auto.
  - destruct (faces_convex _ _ _ is_good _ is_face _ _ is_side) as [_ (c & [<-|[<-|[<-|[]]]] & positive)]; [..|assumption]; clear - positive; unfold turn in positive; lia.
  - apply (points_differ _ _ _ is_good) in equal; lia.
  - apply (points_differ _ _ _ is_good) in equal; lia.
  - destruct next as [|]; [apply (no_vertex_in_edge _ _ _ is_good (2 * i) b x)|apply (no_vertex_in_edge _ _ _ is_good b (2 * i) x)];
      auto using between_sym; split; auto using adjacent_sym; lia.
Qed.

Lemma crown_needs_area : needs_area (2 * k) (wholly_convex (2 * k) (crown k)) ((2 * k) ^ 3) 8000000.
Proof.
  intros p W H is_convex wide high. enough (Z.of_nat (length [evens]) * k ^ 3 <= 1000000 * (W * H)) by (cbn [length] in *; lia).
  apply (packing (2 * k) p); auto; [lia| |repeat constructor]. intros f [<-|[]].
  assert (bounded : within 0 (2 * k - 1) evens) by (intros w (i & ?)%in_evens; lia). split; [assumption|].
  split; [apply distinct_map; [lia|apply range_distinct]|]. split; [unfold evens; rewrite map_length, range_length; lia|].
  split; [apply evens_are_strict, is_convex|apply (sides_are_long _ _ _ _ (proj1 is_convex) bounded)].
Qed.
End Crown.

Theorem theorem1 : theorem1_for crown 8000000.
Proof.
  intros k large n. split; [apply crown_is_outerplane, large|]. split; [|apply crown_needs_area, large].
  assert (onwards : forall a b, 0 <= a < n -> (b = a + 1 /\ b < n) \/ (a = n - 1 /\ b = 0) -> In (a, b) (crown k)).
  { intros a b ? ?. apply in_crown; [assumption|]. exists (a / 2), (if a / 2 =? k - 1 then 0 else 2 * (a / 2) + 2).
    destruct (Z.eqb_spec (a / 2) (k - 1)); Z.div_mod_to_equations; lia. }
  intros a b (? & ? & ?). pose proof (onwards a b). pose proof (onwards b a).
  assert (cases : ((b = a + 1 /\ b < n) \/ (a = n - 1 /\ b = 0)) \/ ((a = b + 1 /\ a < n) \/ (b = n - 1 /\ a = 0))) by lia. destruct cases; [left|right]; auto.
Qed.
