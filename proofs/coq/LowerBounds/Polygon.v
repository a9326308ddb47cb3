(** A strictly convex lattice polygon of k >= 43 corners has three that span a doubled area of at least k^3 / 912.

    Its largest triangle ABC cuts it into three arcs, and one of them, AB, has a third of the edges. Measured against
    the sides CA and BC, these edges have no negative coordinate, and add up to (D, D). Each next edge is either long,
    or steeper by a fixed amount; so there are few. *)
From Outerdraw Require Export LowerBounds.Cycles.

Local Ltac by_algebra := unfold turn; ring.

(** The best split of an arc of e edges takes a third of them for K. *)
Lemma thirds k e : 43 <= k <= 3 * e -> exists K r, 1 <= K /\ 1 <= r /\ K + r < e /\ k ^ 3 <= 228 * (K * r ^ 2).
Proof.
  intros ?. assert (cubes : k ^ 3 <= (3 * e) ^ 3) by (apply Z.pow_le_mono_l; lia).
  assert (exists x, 0 <= x /\ (e = 3 * x + 15 \/ e = 3 * x + 16 \/ e = 3 * x + 17)) as (x & ? & cases)
    by (exists (e / 3 - 5); Z.div_mod_to_equations; lia).
  assert (0 <= x * x /\ 0 <= x * x * x) by nia.
  destruct cases as [->|[->| ->]]; [exists (x + 4), (2 * x + 10)|exists (x + 5), (2 * x + 10)|exists (x + 5), (2 * x +
    11)];
    lia.
Qed.

Section Corners.
Variables (P : Z -> point) (k : Z).
Hypothesis periodic : forall i, P (i + k) = P i.
Hypothesis sides_turn : forall i j, i + 1 < j < i + k -> 0 < turn (P i) (P (i + 1)) (P j).

(** Any three corners turn left, in their order. *)
Lemma all_turn i j l : i < j < l -> l < i + k -> 0 < turn (P i) (P j) (P l).
Proof.
  intros ? ?. destruct (Z.eq_dec j (i + 1)) as [->|]; [apply sides_turn; lia|].
  assert (next : forall m, j <= m -> m + 1 < i + k -> 0 < turn (P i) (P m) (P (m + 1))).
  { intros m ? ?. replace (turn _ _ _) with (turn (P m) (P (m + 1)) (P (i + k))) by (rewrite periodic; by_algebra).
    apply sides_turn. lia. }
  apply (induction_from (fun l => 0 < turn (P i) (P j) (P l)) (j + 1) l); [apply next; lia| |lia]. intros m ? so_far.
  assert (identity : turn (P i) (P (i + 1)) (P m) * turn (P i) (P j) (P (m + 1)) =
    turn (P i) (P (i + 1)) (P j) * turn (P i) (P m) (P (m + 1)) + turn (P i) (P (i + 1)) (P (m + 1)) * turn (P i) (P j)
      (P m)) by by_algebra.
  pose proof (Z.mul_pos_pos _ _ (sides_turn i j ltac:(lia)) (next m ltac:(lia) ltac:(lia))) as one.
  pose proof (Z.mul_pos_pos _ _ (sides_turn i (m + 1) ltac:(lia)) so_far) as other.
  apply (Z.mul_pos_cancel_l _ _ (sides_turn i m ltac:(lia))). lia.
Qed.

Lemma never_turn_right i j l : i <= j <= l -> l <= i + k -> 0 <= turn (P i) (P j) (P l).
Proof.
  intros ? ?. assert (cases : j = i \/ l = j \/ l = i + k \/ (i < j < l /\ l < i + k)) by lia.
  destruct cases as [->|[->|[->|[]]]]; [| |rewrite periodic|apply Z.lt_le_incl, all_turn; assumption]; unfold turn; lia.
Qed.

Section Arc.
Variables a b c : Z.
Hypothesis order : a < b < c /\ c < a + k.
Let D := turn (P a) (P b) (P c).
Hypothesis largest : forall x y z, turn (P x) (P y) (P z) <= D.
Let up i := turn (P a) (P i) (P c).
Let down i := turn (P i) (P b) (P c).
Let alpha i := up (i + 1) - up i.
Let beta i := down i - down (i + 1).

(** A step back along either side of the largest triangle would make a larger one. *)
Lemma rises i : a <= i < b -> 0 <= alpha i.
Proof.
  intros ?. unfold alpha, up. destruct (Z.eq_dec i a) as [->|];
    [pose proof (never_turn_right a (a + 1) c); unfold turn in *; lia|].
  apply (Z.mul_nonneg_cancel_l (turn (P a) (P i) (P b))); [apply all_turn; lia|].
  replace (_ * _) with (turn (P i) (P (i + 1)) (P b) * up i + turn (P a) (P i) (P (i + 1)) * (D - up i))
    by (unfold up, D; by_algebra).
  pose proof (largest a i c). apply Z.add_nonneg_nonneg; apply Z.mul_nonneg_nonneg; unfold up;
    try apply never_turn_right; lia.
Qed.

Lemma falls i : a <= i < b -> 0 <= beta i.
Proof.
  intros ?. unfold beta, down. destruct (Z.eq_dec (i + 1) b) as [->|];
    [pose proof (never_turn_right i b c); unfold turn in *; lia|].
  apply (Z.mul_nonneg_cancel_l (turn (P a) (P (i + 1)) (P b))); [apply all_turn; lia|].
  replace (_ * _) with (turn (P a) (P i) (P (i + 1)) * down (i + 1) + turn (P i) (P (i + 1)) (P b) * (D - down (i + 1)))
    by (unfold down, D; by_algebra).
  pose proof (largest (i + 1) b c). apply Z.add_nonneg_nonneg; apply Z.mul_nonneg_nonneg; unfold down;
    try apply never_turn_right; lia.
Qed.

Lemma steeper i : a <= i -> i + 1 < b -> D <= alpha i * beta (i + 1) - beta i * alpha (i + 1).
Proof.
  intros ? ?. replace (_ - _) with (D * turn (P i) (P (i + 1)) (P (i + 1 + 1)))
    by (unfold alpha, beta, up, down, D; by_algebra).
  apply Z.le_mul_diag_r; [apply all_turn; lia|]. enough (0 < turn (P i) (P (i + 1)) (P (i + 1 + 1))) by lia.
  apply sides_turn. lia.
Qed.

(** K times the share of y measures the slope. It grows by 1, unless the two edges have the length L together. *)
Lemma long_or_steeper K L E x y x' y' : 0 <= K -> 0 < L -> 0 < E -> L * L <= 4 * K * E -> 0 <= x /\ 0 <= y /\ 0 <= x' /\
  0 <= y' -> E <= x * y' - y * x' ->
  L * (K * y / (x + y)) + L <= L * (K * y' / (x' + y')) + (x + y) + (x' + y').
Proof.
  clear. intros ? ? ? short ? gain. assert (0 < x + y /\ 0 < x' + y') as [] by nia.
  assert (grows : forall step, step * ((x + y) * (x' + y')) <= K * E -> K * y / (x + y) + step <= K * y' / (x' + y')).
  { intros step small. apply Z.div_le_lower_bound; [assumption|].
    pose proof (Z.mul_div_le (K * y) (x + y) ltac:(assumption)) as floor.
    apply (Z.mul_le_mono_pos_l _ _ (x + y)); [assumption|]. apply (Z.mul_le_mono_nonneg_l _ _ K) in gain; [|assumption].
    apply (Z.mul_le_mono_nonneg_l _ _ (x' + y')) in floor; [|lia]. revert floor. generalize (K * y / (x + y)).
    clear - small gain. lia. }
  revert grows. generalize (K * y / (x + y)) (K * y' / (x' + y')). intros t t' grows. clear gain.
  destruct (Z_le_dec L (x + y + (x' + y'))); [specialize (grows 0 ltac:(nia)); nia|].
  enough (t + 1 <= t') by nia. apply grows.
  assert (square : (x + y + (x' + y')) * (x + y + (x' + y')) <= L * L) by (apply Z.square_le_mono_nonneg; lia).
  pose proof (Z.square_nonneg (x + y - (x' + y'))). lia.
Qed.

(** At most K edges are steeper, so r are long, and their lengths add up to less than 4D. Lengths are taken r times,
    so that the L above is a whole number. *)
Lemma arc_is_short K r : 1 <= K -> 1 <= r -> K + r < b - a -> K * r ^ 2 < 4 * D.
Proof.
  intros K_positive r_positive arc_long. assert (positive : 0 < D) by (apply all_turn; lia).
  apply Z.nle_gt. intros short.
  pose (slope i := K * (r * beta i) / (r * alpha i + r * beta i)). pose (way i := r * (up i - down i)).
  assert (sum : 4 * D * slope a + way a + way (a + 1) + 4 * D * (b - 1 - a) <=
                4 * D * slope (b - 1) + way (b - 1) + way (b - 1 + 1)).
  { apply (increasing (fun i => 4 * D * slope i + way i + way (i + 1))); [|lia]. intros i ?.
    assert (step : 4 * D * slope i + 4 * D <=
                   4 * D * slope (i + 1) + (r * alpha i + r * beta i) + (r * alpha (i + 1) + r * beta (i + 1))).
    { apply (long_or_steeper K (4 * D) (r * r * D)); [lia|lia|repeat apply Z.mul_pos_pos; lia|..].
      - apply (Z.mul_le_mono_nonneg_l _ _ (4 * D)) in short; [|lia]. revert short. generalize D. clear. lia.
      - repeat split; (apply Z.mul_nonneg_nonneg; [lia|]); first [apply rises|apply falls]; lia.
      - pose proof (Z.mul_le_mono_nonneg_l _ _ (r * r) (Z.square_nonneg r) (steeper i ltac:(lia) ltac:(lia))) as gain.
        revert gain. generalize (alpha i) (beta i) (alpha (i + 1)) (beta (i + 1)) D. clear. lia. }
    clearbody slope. unfold way, alpha, beta in *. clear - step. lia. }
  assert (slopes : forall i, a <= i < b -> 0 <= slope i <= K).
  { intros i range. assert (x : 0 <= r * alpha i) by (apply Z.mul_nonneg_nonneg; [lia|apply rises, range]).
    assert (y : 0 <= r * beta i) by (apply Z.mul_nonneg_nonneg; [lia|apply falls, range]). unfold slope. revert x y.
    generalize (r * alpha i) (r * beta i). clear - K_positive. intros x y ? ?.
    destruct (Z.eq_dec (x + y) 0) as [->|]; [rewrite Zdiv_0_r; lia|].
    split; [apply Z.div_pos|apply Z.div_le_upper_bound]; nia. }
  assert (ways : forall i, a <= i <= b -> - D <= up i - down i <= D /\ (a < i -> - D < up i - down i)).
  { intros i ?. pose proof (largest a i c). pose proof (largest i b c). pose proof (never_turn_right a i c).
    pose proof (never_turn_right i b c). pose proof (all_turn a i c). unfold up, down. lia. }
  assert (total : way (b - 1) + way (b - 1 + 1) - way a - way (a + 1) < r * (4 * D)).
  { unfold way. rewrite <- Z.mul_add_distr_l, <- !Z.mul_sub_distr_l. apply Z.mul_lt_mono_pos_l; [lia|].
    pose proof (ways a). pose proof (ways (a + 1)). pose proof (ways (b - 1)). pose proof (ways (b - 1 + 1)).
    clearbody up down D. lia. }
  pose proof (slopes a ltac:(lia)) as first. pose proof (slopes (b - 1) ltac:(lia)) as last.
  clearbody slope way D. clear - sum total first last arc_long positive. nia.
Qed.
End Arc.

(** The largest triangle will do, since one of its arcs has a third of the edges. *)
Theorem large_triangle : 43 <= k -> (forall i, P i = P (i mod k)) -> exists a b c, 0 < turn (P a) (P b) (P c) /\
  k ^ 3 <= 912 * turn (P a) (P b) (P c).
Proof.
  intros ? reduced. set (all := list_prod (list_prod (range 0 k) (range 0 k)) (range 0 k)).
  assert (listed : forall x y z, In (x mod k, y mod k, z mod k) all)
    by (intros; repeat apply in_prod; apply in_range, Z.mod_pos_bound; lia).
  destruct (highest (fun '(x, y, z) => turn (P x) (P y) (P z)) all)
    as [empty|([[a b] c] & [[?%in_range ?%in_range]%in_prod_iff ?%in_range]%in_prod_iff & most)];
    [specialize (listed 0 0 0); rewrite empty in listed; destruct listed|].
  assert (largest : forall x y z, turn (P x) (P y) (P z) <= turn (P a) (P b) (P c))
    by (intros x y z; rewrite (reduced x), (reduced y), (reduced z); apply (most _ (listed x y z))).
  assert (positive : 0 < turn (P a) (P b) (P c)) by (pose proof (all_turn 0 1 2); specialize (largest 0 1 2); lia).
  exists a, b, c. split; [assumption|]. clear most listed all reduced.
  assert (from : forall x y z, x < y < z /\ z < x + k -> k <= 3 * (y - x) ->
      turn (P x) (P y) (P z) = turn (P a) (P b) (P c) -> k ^ 3 <= 912 * turn (P a) (P b) (P c)).
  { intros x y z order ? equal. rewrite <- equal in *.
    assert (exists K r, 1 <= K /\ 1 <= r /\ K + r < y - x /\ k ^ 3 <= 228 * (K * r ^ 2)) as (K & r & ? & ? & ? & ?)
      by (apply thirds; lia).
    pose proof (arc_is_short x y z order largest K r). lia. }
  assert (sorted : forall x y z, x < y < z /\ z < x + k -> turn (P x) (P y) (P z) = turn (P a) (P b) (P c) ->
      k ^ 3 <= 912 * turn (P a) (P b) (P c)).
  { intros x y z ? equal. assert (cases : k <= 3 * (y - x) \/ k <= 3 * (z - y) \/ k <= 3 * (x + k - z)) by lia.
    destruct cases as [|[|]]; [apply (from x y z)|apply (from y z (x + k))|apply (from z (x + k) (y + k))]; try lia;
      rewrite <- equal, !periodic; by_algebra. }
  clear from largest. assert (cases : a < b < c \/ b < c < a \/ c < a < b \/ b <= a <= c \/ a <= c <= b \/ c <= b <= a)
    by lia.
  destruct cases as [|[|[|[|[|]]]]]; [apply (sorted a b c)|apply (sorted b c a)|apply (sorted c a b)|exfalso..];
    try lia; try by_algebra; clear sorted;
    [pose proof (never_turn_right b a c) as wrong|pose proof (never_turn_right a c b) as wrong
        |pose proof (never_turn_right c b a) as wrong];
    specialize (wrong ltac:(lia) ltac:(lia)); clear - wrong positive; unfold turn in *; lia.
Qed.
End Corners.

(** The same for a cycle, by the number of its vertices. *)
Theorem polygon_has_large_triangle g p v f : cycle g v -> strictly_convex_polygon p v -> visits v f -> NoDup f ->
  43 <= Z.of_nat (length f) ->
  exists a b c, let area := turn (p (v a)) (p (v b)) (p (v c)) in 0 < area /\ Z.of_nat (length f) ^ 3 <= 912 * area.
Proof.
  intros is_cycle strict members distinct ?. destruct (one_round is_cycle 0) as (k & large & differ & periodic & met).
  assert (long : Z.of_nat (length f) <= k).
  { replace k with (Z.of_nat (length (map v (range 0 k)))) by (rewrite map_length, range_length; lia).
    apply Nat2Z.inj_le, NoDup_incl_length; [assumption|]. intros w [j <-]%members.
    destruct (met j) as (i & ? & <-). apply in_map, in_range. lia. }
  destruct (large_triangle (fun i => p (v i)) k) as (a & b & c & ? & ?); [| |lia| |].
  - intros i. rewrite <- (periodic i 1), Z.mul_1_l. reflexivity.
  - intros i j ?. apply strict; apply not_eq_sym, differ; lia.
  - intros i. rewrite <- (periodic (i mod k) (i / k)). do 2 f_equal. pose proof (Z.div_mod i k). lia.
  - exists a, b, c. assert (Z.of_nat (length f) ^ 3 <= k ^ 3) by (apply Z.pow_le_mono_l; lia). cbv zeta. lia.
Qed.
