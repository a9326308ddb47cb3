(** The invariant of every construction, and two ways to build it up: joining at a cut vertex, and capping
    with a convex polygon. *)
From Outerdraw Require Export Geometry.Apart.

(** Between a and b, the faces are convex and any two cells have a line between them. *)
Record fine (g : graph) (a b : Z) (p : drawing) : Prop := {
  fine_convex : forall f, face g f -> within a b f -> convex p f;
  fine_apart : forall c d, cell g c -> cell g d -> within a b c -> within a b d -> same c d \/ apart p c d }.

Definition rigid (motion : point -> point) : Prop := forall a b c, turn (motion a) (motion b) (motion c) = turn a b c.

Lemma fine_moved g a b p q motion : fine g a b p -> rigid motion ->
  (forall w, a <= w <= b -> q w = motion (p w)) -> fine g a b q.
Proof.
  intros [convexity separation] keeps_turns moved. split.
  - intros f is_face bounded x y is_side. destruct (convexity f is_face bounded x y is_side) as [left (z & ? & ?)].
    destruct is_side as (? & ? & _). split; [intros w ?|exists z]; rewrite !moved, keeps_turns; auto.
  - intros c d cell_c cell_d in_c in_d. destruct (separation c d) as [|(A & B & right & left & w & member & ?)]; auto.
    right. exists (motion A), (motion B). split; [|split; [|exists w]]; intros; rewrite moved, keeps_turns; auto.
    destruct member; auto.
Qed.

Lemma fine_equal g a b p q : fine g a b p -> (forall w, a <= w <= b -> q w = p w) -> fine g a b q.
Proof. intros is_fine. apply (fine_moved g a b p q (fun x => x) is_fine). intros x y z. reflexivity. Qed.

Section Gluing.
Variable g : graph.
Hypothesis is_nested : nested g.

Lemma cell_has_vertex c : cell g c -> exists w, In w c.
Proof. intros (lo & hi & spans)%cell_span; [|assumption]. exists lo. apply spans. Qed.

Lemma fine_vertex a p : fine g a a p.
Proof.
  split.
  - intros f is_face bounded. destruct (third_vertex g f a a is_face) as (w & ?%bounded & ?). lia.
  - intros c d (x & has_x)%cell_has_vertex (y & has_y)%cell_has_vertex in_c in_d. left. intros w.
    pose proof (in_c _ has_x). pose proof (in_d _ has_y).
    split; [intros ?%in_c; replace w with y by lia|intros ?%in_d; replace w with x by lia]; assumption.
Qed.

Lemma only_or_other m c : within m m c \/ exists w, In w c /\ w <> m.
Proof.
  destruct (last_below c m) as [low|(w & ? & ? & _)]; [|right; exists w; split; [assumption|lia]].
  destruct (first_above c m) as [high|(w & ? & ? & _)]; [|right; exists w; split; [assumption|lia]].
  left. intros w member. on_elements. lia.
Qed.

(** Two fine parts that share only the cut vertex m are fine together, if their cells are apart. *)
Lemma fine_join a m b p : cut g a b m -> fine g a m p -> fine g m b p ->
  (forall c d x y, cell g d -> within a m c -> within m b d -> In x c -> x < m -> In y d -> m < y -> apart p c d) ->
  fine g a b p.
Proof.
  intros is_cut first second across. pose proof (proj1 is_cut).
  assert (mixed : forall c d, cell g c -> cell g d -> within a m c -> within m b d -> same c d \/ apart p c d).
  { intros c d cell_c cell_d in_c in_d.
    destruct (only_or_other m c) as [only|(x & has_x & ?)]; [apply second; auto; intros w ?%only; lia|].
    destruct (only_or_other m d) as [only|(y & has_y & ?)]; [apply first; auto; intros w ?%only; lia|].
    pose proof (in_c _ has_x). pose proof (in_d _ has_y). right. apply (across c d x y); auto; lia. }
  split.
  - intros f is_face [|]%(cell_at_cut g is_nested a b m); auto using face_cell; [apply first|apply second]; auto.
  - intros c d cell_c cell_d [|]%(cell_at_cut g is_nested a b m) [|]%(cell_at_cut g is_nested a b m); auto.
    + apply first; auto.
    + destruct (mixed d c); auto using same_sym, apart_sym.
    + apply second; auto.
Qed.

(** * A convex polygon on top of parts that are drawn already

    The vertices from u to v are split into runs, by [part]. Those that no edge of their own run passes over
    form the rim. Every cell that reaches into two runs has its vertices there. *)
Section Cap.
Variables (u v : Z) (part : Z -> Z) (p : drawing).
Hypothesis part_grows : forall x y, x <= y -> part x <= part y.

Definition rim (w : Z) : Prop :=
  u <= w <= v /\ forall x y, edge g x y -> u <= x < w -> w < y <= v -> part x < part y.

Hypothesis rim_convex : forall x y z, rim x -> rim y -> rim z -> x < y < z ->
  0 <= turn (p x) (p y) (p z) /\ (part x < part z -> 0 < turn (p x) (p y) (p z)).
Hypothesis parts_fine : forall lo, u <= lo <= v -> exists a b, fine g a b p /\
  forall w, u <= w <= v -> part w = part lo -> a <= w <= b.
Hypothesis parts_apart : forall c d x y, In x c -> In y d -> within u v c -> within u v d -> part x < part y ->
  (forall w, In w c -> part w = part x) -> (forall w, In w d -> part w = part y) -> apart p c d.
Hypothesis parts_outside : forall c x, cell g c -> In x c -> within u v c -> (forall w, In w c -> part w = part x) ->
  exists A B, (forall w, In w c -> turn A B (p w) <= 0) /\
    forall w, rim w -> 0 <= turn A B (p w) /\ (part w <> part x -> 0 < turn A B (p w)).

Lemma rim_turn x y z : rim x -> rim y -> rim z -> ~ cyclic x z y ->
  0 <= turn (p x) (p y) (p z) /\
  (x <> y -> y <> z -> z <> x -> part x <> part y \/ part y <> part z -> 0 < turn (p x) (p y) (p z)).
Proof.
  intros on_x on_y on_z order.
  assert (cases : x = y \/ y = z \/ z = x \/ x < y < z \/ y < z < x \/ z < x < y) by (unfold cyclic in order; lia).
  destruct cases as [->|[->|[->|[less|[less|less]]]]]; [by_coordinates..| | |].
  - pose proof (rim_convex x y z on_x on_y on_z less). pose proof (part_grows x y). pose proof (part_grows y z). lia.
  - pose proof (rim_convex y z x on_y on_z on_x less). pose proof (part_grows y z). pose proof (part_grows z x).
    rewrite <- turn_cycle. lia.
  - pose proof (rim_convex z x y on_z on_x on_y less). pose proof (part_grows z x). pose proof (part_grows x y).
    rewrite turn_cycle. lia.
Qed.

Lemma old_or_new c : cell g c -> within u v c -> exists lo hi, span g c lo hi /\
  ((forall w, In w c -> part w = part lo) \/ (part lo < part hi /\ lo < hi /\ forall w, In w c -> rim w)).
Proof.
  intros (lo & hi & spans)%cell_span bounded; [|assumption]. exists lo, hi. split; [assumption|].
  destruct spans as [_ _ on_top sees _]. destruct (Z_lt_le_dec (part lo) (part hi)); [right|left].
  - destruct on_top as [->|top]; [lia|]. split; [assumption|]. split; [apply top|]. intros w member. split; [auto|].
    intros x y other ? ?. destruct (sees w member) as [? free]. specialize (free x y other).
    pose proof (no_crossing g is_nested _ _ _ _ top other). pose proof (part_grows x lo). pose proof (part_grows hi y).
    lia.
  - intros w [? _]%sees. pose proof (part_grows lo w). pose proof (part_grows w hi). lia.
Qed.

Lemma over_apart c d lo hi : span g d lo hi -> part lo < part hi -> lo < hi ->
  (forall w, In w c -> rim w) -> (forall w, In w d -> rim w) -> over c d lo hi -> apart p d c.
Proof.
  intros spans ? ? on_c on_d [outside (x & member & ? & ?)].
  pose proof (span_within _ _ _ _ spans) as bounded. destruct spans as [on_lo%on_d on_hi%on_d _ _ _].
  assert (right : forall w, In w d ->
      turn (p lo) (p hi) (p w) <= 0 /\ (w <> lo -> w <> hi -> turn (p lo) (p hi) (p w) < 0)).
  { intros w has_w. pose proof (bounded w has_w). rewrite turn_swap.
    destruct (rim_turn hi lo w); auto; unfold cyclic; lia. }
  assert (left : forall w, In w c ->
      0 <= turn (p lo) (p hi) (p w) /\ (w <> lo -> w <> hi -> 0 < turn (p lo) (p hi) (p w))).
  { intros w has_w. pose proof (outside w has_w). destruct (rim_turn lo hi w); auto; unfold cyclic; lia. }
  exists (p lo), (p hi). split; [apply right|]. split; [apply left|]. exists x. split; [tauto|].
  destruct member as [?%left|?%right]; lia.
Qed.

(** A new cell lies on the convex rim, and each old one is outside that. *)
Theorem fine_cap : fine g u v p.
Proof.
  split.
  - intros f is_face bounded. destruct (old_or_new f) as (lo & hi & [has_lo has_hi _ _ _] & [old|(? & ? & on_rim)]);
      auto using face_cell.
    + destruct (parts_fine lo) as (a & b & is_fine & covers); auto. apply is_fine; [assumption|]. intros w ?. auto.
    + intros a b (has_a & has_b & ? & none). split; [intros c ?; apply rim_turn; auto|].
      assert (witness : exists c, In c f /\ c <> a /\ c <> b /\ (part a <> part b \/ part b <> part c)).
      { destruct (Z.eq_dec (part a) (part b)).
        - destruct (Z.eq_dec (part b) (part lo)); [exists hi|exists lo]; repeat split; auto; try intros ->; lia.
        - destruct (third_vertex g f a b is_face) as (c & ? & ? & ?). eauto 6. }
      destruct witness as (c & ? & ? & ? & ?). exists c. split; [assumption|]. apply rim_turn; auto.
  - assert (mixed : forall c d x lo hi, cell g c -> In x c -> within u v c -> (forall w, In w c -> part w = part x) ->
              In lo d -> In hi d -> part lo < part hi -> (forall w, In w d -> rim w) -> apart p c d).
    { intros c d x lo hi is_cell has_x bounded old has_lo has_hi ? on_rim.
      destruct (parts_outside c x) as (A & B & right & left); auto. exists A, B. split; [assumption|].
      split; [intros; apply left; auto|]. pose proof (left lo (on_rim _ has_lo)).
      pose proof (left hi (on_rim _ has_hi)).
      destruct (Z.eq_dec (part lo) (part x)); [exists hi|exists lo]; (split; [auto|lia]). }
    intros c d cell_c cell_d in_c in_d.
    destruct (old_or_new c) as (lo & hi & spans & kind), (old_or_new d) as (lo' & hi' & spans' & kind'); auto.
    pose proof spans as [has_lo has_hi _ _ _]. pose proof spans' as [has_lo' has_hi' _ _ _].
    destruct kind as [old|(? & ? & on_rim)], kind' as [old'|(? & ? & on_rim')].
    + destruct (Z.lt_total (part lo) (part lo')) as [|[equal|]]; [right; apply (parts_apart c d lo lo'); auto| |].
      * destruct (parts_fine lo) as (a & b & is_fine & covers); auto.
        apply is_fine; auto; intros w ?; apply covers; rewrite ?equal; auto. rewrite <- equal. auto.
      * right. apply apart_sym, (parts_apart d c lo' lo); auto.
    + right. apply (mixed c d lo lo' hi'); auto.
    + right. apply apart_sym, (mixed d c lo' lo hi); auto.
    + destruct (one_cell_is_over g is_nested c d lo hi lo' hi') as [|[|]]; auto; right.
      * apply apart_sym, (over_apart c d lo' hi'); auto.
      * apply (over_apart d c lo hi); auto.
Qed.

End Cap.
End Gluing.
