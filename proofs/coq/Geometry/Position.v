(** The invariant of the strictly convex constructions. It speaks of sets of vertices, so edges may be added later. *)
From Outerdraw Require Export Geometry.Fine Graph.Uncut.

(** The vertices are in strictly convex position, counter-clockwise. *)
Definition in_position (p : drawing) (R : Z -> Prop) : Prop :=
  (forall x y z, R x -> R y -> R z -> x < y < z -> 0 < turn (p x) (p y) (p z)) /\
    forall x y, R x -> R y -> p x = p y -> x = y.

(** A line has P on its right and Q on its left, and what is on the line is in convex position. The line may
    be a point, and then has everything on it. *)
Definition parted (p : drawing) (P Q : Z -> Prop) : Prop := exists A B R, in_position p R /\
  (forall w, P w -> turn A B (p w) < 0 \/ (turn A B (p w) = 0 /\ R w)) /\
  (forall w, Q w -> 0 < turn A B (p w) \/ (turn A B (p w) = 0 /\ R w)).

Definition among (c : list Z) (w : Z) : Prop := In w c.

Definition drawn (g : graph) (lo hi : Z) (p : drawing) : Prop :=
  forall c d, within lo hi c -> within lo hi d -> uncut g c -> uncut g d -> parted p (among c) (among d).

Lemma position_turns p R x y z : in_position p R -> R x -> R y -> R z -> ~ cyclic x z y ->
  0 <= turn (p x) (p y) (p z) /\ (x <> y -> y <> z -> z <> x -> 0 < turn (p x) (p y) (p z)).
Proof.
  intros [turns _] on_x on_y on_z order.
  assert (cases : x = y \/ y = z \/ z = x \/ x < y < z \/ y < z < x \/ z < x < y) by (unfold cyclic in order; lia).
  destruct cases as [->|[->|[->|[less|[less|less]]]]]; [by_coordinates..| | |]; apply turns in less; auto;
    by_coordinates.
Qed.

Lemma position_of_three p (R : Z -> Prop) a b c : R a -> R b -> R c -> a < b < c ->
  (forall x y z, R x -> R y -> R z -> x < y < z -> 0 < turn (p x) (p y) (p z)) -> in_position p R.
Proof.
  intros ? ? ? ? turns. split; [assumption|].
  assert (differ : forall x y, R x -> R y -> x < y -> p x <> p y).
  { intros x y ? ? ? equal. assert (third : exists z, R z /\ z <> x /\ z <> y).
    { assert (cases : (a <> x /\ a <> y) \/ (b <> x /\ b <> y) \/ (c <> x /\ c <> y)) by lia.
      destruct cases as [|[|]]; eauto. }
    destruct third as (z & ? & ?). assert (cases : z < x < y \/ x < z < y \/ x < y < z) by lia.
    destruct cases as [less|[less|less]]; apply turns in less; auto; rewrite equal in less; by_coordinates. }
  intros x y ? ? equal. destruct (Z.lt_total x y) as [|[|]]; auto; [destruct (differ x y)|destruct (differ y x)]; auto.
Qed.

Lemma position_of_two p a b : p a <> p b -> in_position p (fun w => w = a \/ w = b).
Proof. intros ?. split; [lia|]. intros x y [->| ->] [->| ->]; congruence. Qed.

Lemma parted_in_position p (P Q R : Z -> Prop) : in_position p R -> (forall w, P w \/ Q w -> R w) -> parted p P Q.
Proof.
  intros ? all. exists (p 0), (p 0), R. split; [assumption|]. split; intros w ?; right; (split; [by_coordinates|auto]).
Qed.

Lemma parted_sym p P Q : parted p P Q -> parted p Q P.
Proof.
  intros (A & B & R & ? & right & left). exists B, A, R. split; [assumption|].
  split; intros w member; rewrite turn_swap; [apply left in member|apply right in member]; intuition lia.
Qed.

Lemma parted_less p (P Q P' Q' : Z -> Prop) : parted p P Q -> (forall w, P' w -> P w) -> (forall w, Q' w -> Q w) ->
  parted p P' Q'.
Proof. intros (A & B & R & ? & ? & ?) ? ?. exists A, B, R. auto. Qed.

(** The line is where a linear form has its value at a point. *)
Lemma parted_by p (P Q R : Z -> Prop) across up (base : point) : let form q := across * px q + up * py q in
  in_position p R ->
  (forall w, P w -> form (p w) < form base \/ (form (p w) <= form base /\ R w)) ->
  (forall w, Q w -> form base < form (p w) \/ (form base <= form (p w) /\ R w)) -> parted p P Q.
Proof.
  intros form ? below above. exists base, (Point (px base + up) (py base - across)), R. split; [assumption|].
  assert (value : forall q, turn base (Point (px base + up) (py base - across)) q = form q - form base)
    by (intros; unfold form; by_coordinates).
  split; intros w member; rewrite value; [apply below in member|apply above in member];
    (destruct member as [|[]]; [lia|]); destruct (Z.eq_dec (form (p w)) (form base));
      first [right; split; [lia|assumption]|left; lia].
Qed.

(** Renumbering the vertices, and moving or mirroring the points: together they must keep the turns. *)
Lemma parted_moved p q (number : Z -> Z) motion sense lo hi c d : sense = 1 \/ sense = -1 ->
  (forall a b c, turn (motion a) (motion b) (motion c) = sense * turn a b c) ->
    (forall a b, motion a = motion b -> a = b) ->
  (forall w, In w c \/ In w d -> lo <= w <= hi /\ q w = motion (p (number w))) ->
  (forall x y, lo <= x < y -> y <= hi -> number x <> number y) ->
  (forall x y z, lo <= x < y -> y < z <= hi -> cyclic (sense * number x) (sense * number y) (sense * number z)) ->
  parted p (among (map number c)) (among (map number d)) -> parted q (among c) (among d).
Proof.
  intros senses turns injective moved distinct order (A & B & R & position & right & left).
  pose (R' w := (In w c \/ In w d) /\ R (number w)). assert (in_position q R').
  { split.
    - intros x y z [[? ->]%moved on_x] [[? ->]%moved on_y] [[? ->]%moved on_z] ?. rewrite turns.
      specialize (order x y z ltac:(lia) ltac:(lia)). unfold cyclic in order. destruct senses as [->| ->].
      + destruct (position_turns p R _ _ _ position on_x on_y on_z); unfold cyclic; lia.
      + rewrite turn_swap. destruct (position_turns p R _ _ _ position on_y on_x on_z); unfold cyclic; lia.
    - intros x y [[? ->]%moved on_x] [[? ->]%moved on_y] ?%injective%position; auto.
      pose proof (distinct x y). pose proof (distinct y x). lia. }
  destruct senses as [->| ->]; [exists (motion A), (motion B), R'|exists (motion B), (motion A), R'];
    (split; [assumption|]);
    split; intros w member; pose proof (in_map number _ _ member) as image;
      first [apply right in image|apply left in image];
    rewrite (proj2 (moved w ltac:(auto))), turns, ?(turn_swap A B); unfold R';
      (destruct image as [|[]]; [left; lia|right; split; [lia|auto]]).
Qed.

Section Cells.
Variables (g : graph) (p : drawing).
Hypothesis is_nested : nested g.

Lemma vertex_apart (R : Z -> Prop) w c d y :
  in_position p R -> In w c -> within w w c -> R w -> (forall x, In x d -> R x) ->
  In y d -> y <> w -> apart p c d.
Proof.
  intros position has_w only on_w on_d has_y ?.
  destruct (side_from (w :: d) w y) as (next & _ & [|has_next] & ? & none); cbn; auto; [lia|].
  assert (left : forall x, In x d ->
      0 <= turn (p w) (p next) (p x) /\ (w <> next -> next <> x -> x <> w -> 0 < turn (p w) (p next) (p x))).
  { intros x has_x. apply (position_turns p R); auto. apply none. right. assumption. }
  destruct (all_or_some (fun x => (x =? w) || (x =? next)) d) as [both|(x & has_x & ?)].
  - assert (0 < (px (p next) - px (p w)) ^ 2 + (py (p next) - py (p w)) ^ 2).
    { assert (differ : p w <> p next) by (intros ?%position; auto). destruct (p w) as [a b], (p next) as [a' b'].
      cbn [px py].
      assert (a' - a <> 0 \/ b' - b <> 0) by (destruct (Z.eq_dec a a'), (Z.eq_dec b b'); [congruence|lia..]).
      generalize dependent (a' - a). generalize (b' - b). clear. nia. }
    exists (p w), (Point (px (p w) + py (p next) - py (p w)) (py (p w) - px (p next) + px (p w))). split; [|split].
    + intros x ?%only. replace x with w by lia. by_coordinates.
    + intros x ?%both. assert (cases : x = w \/ x = next) by lia. destruct cases as [->| ->]; by_coordinates.
    + exists next. split; [auto|by_coordinates].
  - exists (p w), (p next). split; [intros z ?%only; replace z with w by lia; by_coordinates|]. split; [apply left|].
    exists x. split; [auto|]. apply left in has_x. lia.
Qed.

(** Two different cells whose vertices are in convex position have a line between them. *)
Lemma cells_in_position (R : Z -> Prop) c d : in_position p R -> cell g c -> cell g d -> (forall w, In w c -> R w) ->
  (forall w, In w d -> R w) ->
  same c d \/ apart p c d.
Proof.
  intros position (lo & hi & spans)%cell_span (lo' & hi' & spans')%cell_span on_c on_d; auto.
  pose proof (span_within _ _ _ _ spans) as tight. pose proof (span_within _ _ _ _ spans') as tight'.
  pose proof spans as [has_lo has_hi _ _ _]. pose proof spans' as [has_lo' has_hi' _ _ _]. pose proof (tight _ has_lo).
  pose proof (tight' _ has_lo').
  assert (beyond : forall c d lo hi, within lo hi d -> In lo d -> In hi d -> lo < hi -> (forall w, In w c -> R w) ->
      (forall w, In w d -> R w) ->
            over c d lo hi -> apart p d c).
  { clear - position. intros c d lo hi bounded on_lo on_hi ? on_c on_d [outside (x & member & ? & ?)].
    apply on_d in on_lo, on_hi.
    assert (right : forall w, In w d ->
        turn (p lo) (p hi) (p w) <= 0 /\ (w <> lo -> w <> hi -> turn (p lo) (p hi) (p w) < 0)).
    { intros w has_w. pose proof (bounded w has_w). rewrite turn_swap.
      destruct (position_turns p R hi lo w); auto; unfold cyclic; lia. }
    assert (left : forall w, In w c ->
        0 <= turn (p lo) (p hi) (p w) /\ (w <> lo -> w <> hi -> 0 < turn (p lo) (p hi) (p w))).
    { intros w has_w. pose proof (outside w has_w). destruct (position_turns p R lo hi w); auto; unfold cyclic; lia. }
    exists (p lo), (p hi). split; [apply right|]. split; [apply left|]. exists x. split; [tauto|].
    destruct member as [?%left|?%right]; lia. }
  destruct (Z.eq_dec lo hi) as [<-|]; [|destruct (Z.eq_dec lo' hi') as [<-|]].
  - destruct (only_or_other lo d) as [only|(y & ? & ?)]; [left|right; apply (vertex_apart R lo c d y); auto].
    pose proof (only _ has_lo'). intros w.
    split; [intros ?%tight; replace w with lo' by lia|intros ?%only; replace w with lo by lia]; assumption.
  - right. apply apart_sym. destruct (Z.eq_dec lo lo');
      [apply (vertex_apart R lo' d c hi)|apply (vertex_apart R lo' d c lo)]; auto. lia.
  - destruct (one_cell_is_over g is_nested c d lo hi lo' hi') as [|[|]]; auto; try lia; right.
    + apply apart_sym, (beyond c d lo' hi'); auto. lia.
    + apply (beyond d c lo hi); auto. lia.
Qed.

Lemma drawn_faces lo hi f : drawn g lo hi p -> face g f -> within lo hi f -> strictly_convex p f.
Proof.
  intros is_drawn is_face bounded. pose proof (cell_is_uncut g f is_nested (face_cell g f is_face)).
  destruct (is_drawn f f) as (A & B & R & position & right & left); auto.
  assert (on_line : forall w, In w f -> R w)
    by (intros w member; destruct (right w member) as [|[]], (left w member) as [|[]]; auto; lia).
  intros a b c (? & ? & ? & none) ? ? ?. apply (position_turns p R); auto.
Qed.

(** Cells are uncut sets, so this invariant implies that of Fine.v. *)
Theorem drawn_is_fine lo hi : drawn g lo hi p -> fine g lo hi p.
Proof.
  intros is_drawn. split.
  - intros f is_face bounded a b is_side.
    pose proof (fun c => drawn_faces lo hi f is_drawn is_face bounded a b c is_side) as strictly. split.
    + intros c has_c. specialize (strictly c has_c).
      destruct (Z.eq_dec c a) as [->|]; [|destruct (Z.eq_dec c b) as [->|]]; by_coordinates.
    + destruct (third_vertex g f a b is_face) as (c & ? & ? & ?). eauto.
  - intros c d cell_c cell_d ? ?.
    destruct (is_drawn c d) as (A & B & R & position & right & left); auto using cell_is_uncut.
    destruct (all_or_some (fun w => turn A B (p w) =? 0) (c ++ d)) as [on_line|(w & ?%in_app_iff & ?)].
    + setoid_rewrite in_app_iff in on_line.
      apply (cells_in_position R); auto; intros w member; specialize (on_line w ltac:(auto));
        [apply right in member|apply left in member]; (destruct member as [|[]]; [lia|assumption]).
    + right. exists A, B. split; [intros x [|[]]%right; lia|]. split; [intros x [|[]]%left; lia|]. exists w.
      split; [assumption|lia].
Qed.

End Cells.
