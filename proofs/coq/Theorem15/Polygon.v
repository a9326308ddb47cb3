(** A face of Theorem 15 climbs along segments that get flatter, and comes down along others that do too. So a
    linear form first falls and then rises on the way up, and does the opposite on the way down. *)
From Outerdraw Require Export Geometry.Position.

(** It is constant on the lines of slope 2/t, and grows to the right. Widths are doubled, as σ may have height 2. *)
Definition form (t : Z) (q : point) : Z := 2 * px q - t * py q.

(** The vertices q 0, ..., q m, and the doubled width for each row of each edge. The first edges climb. *)
Record polygon (q : Z -> point) (m tops : Z) (width : Z -> Z) (is_top : bool) (own : Z) : Prop := {
  some_of_each : 1 <= tops < m;
  climbs : forall t j, 0 <= j < tops -> form t (q (j + 1)) - form t (q j) = width j - t;
  descends : forall t j, tops <= j < m -> let loss := form t (q j) - form t (q (j + 1)) in
    loss = width j - t \/ loss = 2 * (width j - t);
  flatter : forall i j, 0 <= i <= j -> j < m -> j < tops \/ tops <= i -> width i + (j - i) <= width j;
  closes : forall t, let loss := form t (q 0) - form t (q m) in
    if is_top then loss = t - own /\ own = width (tops - 1) /\ 2 <= tops /\ width (m - 1) < own
    else (loss = own - t \/ loss = 2 * (own - t)) /\ own < width 0 }.

Section Polygon.
Context {q m tops width is_top own} (shape : polygon q m tops width is_top own) (t : Z).
Let f j := form t (q j).

Lemma up_rises i j : 0 <= i <= j -> j <= tops -> (t <= width i -> f i <= f j) /\ (t < width i -> f i + (j - i) <= f j).
Proof.
  intros. destruct shape as [? up _ wider _].
  split; intros; [enough (f i + 0 * (j - i) <= f j) by lia|enough (f i + 1 * (j - i) <= f j) by lia];
    (apply increasing; [|lia]); intros l ?; specialize (up t l); specialize (wider i l); unfold f; lia.
Qed.

Lemma up_falls i j : 0 <= i <= j -> j <= tops ->
  (width (j - 1) <= t -> f j <= f i) /\ (width (j - 1) < t -> f j + (j - i) <= f i).
Proof.
  intros. destruct shape as [? up _ wider _].
  split; intros; [enough (f j + 0 * (j - i) <= f i) by lia|enough (f j + 1 * (j - i) <= f i) by lia];
    (apply decreasing; [|lia]); intros l ?; specialize (up t l); specialize (wider l (j - 1)); unfold f; lia.
Qed.

Lemma down_rises i j : tops <= i <= j -> j <= m ->
  (width (j - 1) <= t -> f i <= f j) /\ (width (j - 1) < t -> f i + (j - i) <= f j).
Proof.
  intros. destruct shape as [? _ down wider _].
  split; intros; [enough (f i + 0 * (j - i) <= f j) by lia|enough (f i + 1 * (j - i) <= f j) by lia];
    (apply increasing; [|lia]); intros l ?; specialize (down t l); specialize (wider l (j - 1)); unfold f;
      cbv zeta in *; lia.
Qed.

Lemma down_falls i j : tops <= i <= j -> j <= m ->
  (t <= width i -> f j <= f i) /\ (t < width i -> f j + (j - i) <= f i).
Proof.
  intros. destruct shape as [? _ down wider _].
  split; intros; [enough (f j + 0 * (j - i) <= f i) by lia|enough (f j + 1 * (j - i) <= f i) by lia];
    (apply decreasing; [|lia]); intros l ?; specialize (down t l); specialize (wider i l); unfold f; cbv zeta in *; lia.
Qed.

Lemma closing : 1 <= tops < m /\
  (is_top = true -> f 0 - f m = t - own /\ own = width (tops - 1) /\ 2 <= tops /\ width (m - 1) < own /\
      width 0 < own) /\
  (is_top = false -> (f 0 - f m = own - t \/ f 0 - f m = 2 * (own - t)) /\ own < width 0).
Proof.
  destruct shape as [? _ _ wider closed]. specialize (closed t). specialize (wider 0 (tops - 1)). unfold f.
  cbv zeta in closed. destruct is_top; lia.
Qed.

Let wider := flatter _ _ _ _ _ _ shape.

(** A line that is no steeper than a top edge, but steeper than the next, touches the face at that edge's upper end. *)
Lemma touches_at_top i j : 0 <= i < tops -> width i <= t -> (i + 1 < tops -> t < width (i + 1)) -> 0 <= j <= m ->
  f (i + 1) <= f j /\ (j <> i -> j <> i + 1 -> f (i + 1) < f j).
Proof.
  intros. pose proof closing. pose proof (up_falls i (i + 1)) as own_edge. rewrite Z.add_simpl_r in own_edge.
  assert (before : forall l, 0 <= l <= i -> f i + (i - l) <= f l).
  { intros l ?. destruct (Z.eq_dec l i) as [->|]; [lia|]. pose proof (up_falls l i). pose proof (wider (i - 1) i).
    lia. }
  assert (after : forall l, i + 1 <= l <= tops -> f (i + 1) + (l - (i + 1)) <= f l).
  { intros l ?. destruct (Z.eq_dec l (i + 1)) as [->|]; [lia|]. pose proof (up_rises (i + 1) l). lia. }
  destruct (Z_le_dec j i); [specialize (before j); lia|]. destruct (Z_le_dec j tops); [specialize (after j); lia|].
  destruct (Z_lt_le_dec (width (j - 1)) t); [pose proof (down_rises tops j); specialize (after tops); lia|].
  assert (f m <= f j) by (destruct (Z.eq_dec j m) as [->|]; [lia|]; pose proof (down_falls j m);
      pose proof (wider (j - 1) j); lia).
  specialize (before 0). pose proof (wider (j - 1) (m - 1)). pose proof (wider 0 i). destruct is_top; lia.
Qed.

Lemma touches_at_side i j : tops <= i < m -> t = width i -> 0 <= j <= m ->
  f j <= f i /\ (j <> i -> j <> i + 1 -> f j < f i).
Proof.
  intros. pose proof closing. assert (level : f (i + 1) = f i)
    by (pose proof (descends _ _ _ _ _ _ shape t i); unfold f; cbv zeta in *; lia).
  assert (before : forall l, tops <= l <= i -> f l + (i - l) <= f i).
  { intros l ?. destruct (Z.eq_dec l i) as [->|]; [lia|]. pose proof (down_rises l i). pose proof (wider (i - 1) i).
    lia. }
  assert (after : forall l, i + 1 <= l <= m -> f l + (l - (i + 1)) <= f i).
  { intros l ?. destruct (Z.eq_dec l (i + 1)) as [->|]; [lia|]. pose proof (down_falls (i + 1) l).
    pose proof (wider i (i + 1)). lia. }
  destruct (Z_lt_dec i j); [specialize (after j); lia|]. destruct (Z_le_dec tops j); [specialize (before j); lia|].
  destruct (Z_lt_le_dec t (width j)); [pose proof (up_rises j tops); specialize (before tops); lia|].
  assert (f j <= f 0) by (destruct (Z.eq_dec j 0) as [->|]; [lia|]; pose proof (up_falls 0 j);
      pose proof (wider (j - 1) j); lia).
  specialize (after m). pose proof (wider i (m - 1)). pose proof (wider 0 j). destruct is_top; lia.
Qed.

(** The other vertices are right of a steep line through one of the ends, and left of a flat one through v. *)
Lemma right_of_steep j : 0 < j < m -> t <= width 0 ->
  Z.min (f m) (f 0) <= f j /\ (t < width 0 -> Z.min (f m) (f 0) < f j).
Proof.
  intros. pose proof closing. destruct (Z_le_dec j tops); [pose proof (up_rises 0 j); lia|].
  destruct (Z_lt_le_dec t (width j)); [pose proof (down_falls j m); lia|].
  pose proof (up_rises 0 tops). pose proof (down_rises tops j). pose proof (wider (j - 1) j). lia.
Qed.

Lemma left_of_flat j : 0 < j < m -> width (tops - 1) <= t -> width (m - 1) < t -> f j < f m.
Proof.
  intros. pose proof closing. destruct (Z_le_dec tops j); [pose proof (down_rises j m); lia|].
  pose proof (up_falls 1 j). pose proof (wider (j - 1) (tops - 1)). pose proof (wider 0 (tops - 1)).
  pose proof (climbs _ _ _ _ _ _ shape t 0 ltac:(lia)) as first. change (f 1 - f 0 = width 0 - t) in first.
  destruct is_top; lia.
Qed.

(** In a top drawing they are also left of σ's own line, and of any flatter one through u. *)
Lemma left_of_own j : is_top = true -> own <= t -> 0 < j < m -> f j < f 0.
Proof. intros. pose proof closing. pose proof (left_of_flat j). lia. Qed.

End Polygon.

(** If each edge of a chain has the other vertices on its right, every three turn right. *)
Lemma all_turn_right (q : Z -> point) m :
  (forall i j, 0 <= i < m -> 0 <= j <= m -> j <> i -> j <> i + 1 -> turn (q i) (q (i + 1)) (q j) < 0) ->
  forall i j l, 0 <= i < j -> j < l <= m -> turn (q i) (q j) (q l) < 0.
Proof.
  intros sides i j l ? ?. assert (next : forall l, i < l < m -> turn (q i) (q l) (q (l + 1)) < 0)
    by (intros; rewrite <- turn_cycle; apply sides; lia).
  destruct (Z.eq_dec j (i + 1)) as [->|]; [apply sides; lia|].
  apply (induction_from (fun l => turn (q i) (q j) (q l) < 0) (j + 1) m); [apply next; lia| |lia]. intros x ? before.
  assert (pluecker : turn (q i) (q (i + 1)) (q x) * turn (q i) (q j) (q (x + 1)) =
    turn (q i) (q (i + 1)) (q j) * turn (q i) (q x) (q (x + 1)) + turn (q i) (q j) (q x) * turn (q i) (q (i + 1))
      (q (x + 1))) by (unfold turn; ring).
  pose proof (Z.mul_neg_neg _ _ (sides i j ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)) (next x ltac:(lia))) as one.
  pose proof (Z.mul_neg_neg _ _ before (sides i (x + 1) ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia))) as other.
  specialize (sides i x ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)). clear - pluecker one other sides. nia.
Qed.

(** So any three corners of the face turn the same way. *)
Lemma polygon_is_convex {q m tops width is_top own} : polygon q m tops width is_top own ->
  forall i j l, 0 <= i < j -> j < l <= m -> turn (q i) (q j) (q l) < 0.
Proof.
  intros shape. pose proof (some_of_each _ _ _ _ _ _ shape). apply all_turn_right. intros i j ? ? ? ?.
  assert (by_form : forall t, 2 * turn (q i) (q (i + 1)) (q j) =
            (form t (q (i + 1)) - form t (q i)) * (py (q j) - py (q i)) - (py (q (i + 1)) - py (q i)) *
              (form t (q j) - form t (q i)))
    by (intros; unfold form, turn; ring).
  specialize (by_form (width i)). destruct (Z_lt_le_dec i tops).
  - pose proof (fun t => climbs _ _ _ _ _ _ shape t i ltac:(lia)) as up. pose proof (up (width i)) as level.
    rewrite Z.sub_diag in level.
    assert (rises : py (q (i + 1)) - py (q i) = 1) by (pose proof (up 0); pose proof (up 1); unfold form in *; lia).
    rewrite level, rises in by_form. pose proof (flatter _ _ _ _ _ _ shape i (i + 1)).
    destruct (touches_at_top shape (width i) i j); lia.
  - pose proof (fun t => descends _ _ _ _ _ _ shape t i ltac:(lia)) as down. cbv zeta in down.
    assert (level : form (width i) (q (i + 1)) - form (width i) (q i) = 0) by (specialize (down (width i)); lia).
    assert (falls : py (q (i + 1)) - py (q i) = -1 \/ py (q (i + 1)) - py (q i) = -2)
      by (specialize (down (width i + 1)); unfold form in *; lia).
    rewrite level in by_form. destruct (touches_at_side shape (width i) i j); lia.
Qed.
