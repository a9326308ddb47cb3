(** Areas add up, by counting. In a box of height H take the spots at steps of 1 / 6H across and 1 / 3 up. A triangle of
    doubled area D has D H / 2 of them strictly inside, and no spot is inside two faces. *)
From Outerdraw Require Export LowerBoundStatement LowerBounds.Polygon.

Section Spots.
Variable H : Z.
Hypothesis tall : 0 < H.

Definition spot (s : Z * Z) : qpoint := QPoint (fst s # Z.to_pos (6 * H)) (snd s # 3).
(** 6H times the turn from a over b to the spot. *)
Definition lean (a b : point) (s : Z * Z) : Z := 2 * H * (px b - px a) * (snd s - 3 * py a) - (py b - py a) * (fst s - 6 * H * px a).

Lemma lean_is_turn (a b : point) s : 0 < lean a b s -> (0 < qturn a b (spot s))%Q.
Proof.
  unfold lean, qturn, Qlt, spot. cbn -[Z.mul Z.to_pos Z.add Z.opp Pos.mul]. rewrite !Pos2Z.inj_mul, Z2Pos.id by lia. lia.
Qed.

Definition is_in (a b c : point) (s : Z * Z) : Prop := 0 < lean a b s /\ 0 < lean b c s /\ 0 < lean c a s.
Definition has_spots (a b c : point) : Prop :=
  exists spots, NoDup spots /\ turn a b c * H <= 2 * Z.of_nat (length spots) /\ forall s, In s spots -> is_in a b c s.

(** The spots are on the middle third of the rows, next to the side from the lowest corner to the highest. *)
Lemma spots_beside_the_long_side a b c : 0 < turn a b c -> py a <= py b <= py c -> py c - py a <= H -> has_spots a b c.
Proof.
  intros positive ? ?. set (h := py c - py a). set (D := turn a b c) in *.
  assert (0 < h). { destruct (Z.eq_dec h 0); [|lia]. unfold D, turn in positive. replace (py b) with (py a) in positive by lia. replace (py c) with (py a) in positive by lia. lia. }
  assert (exists r, 0 <= r /\ r * h <= D * H <= 2 * (r * h)) as (r & ? & narrow & wide).
  { exists (D * H / h). assert (1 <= D * H / h) by (apply Z.div_le_lower_bound; nia). pose proof (Z.mul_div_le (D * H) h). pose proof (Z.mul_succ_div_gt (D * H) h). nia. }
  pose (edge i := 2 * H * (px c - px a) * i / h).
  exists (map (fun e => (6 * H * px a + edge (fst e) + snd e, 3 * py a + fst e)) (list_prod (range h (2 * h)) (range 1 (r + 1)))). split; [|split].
  - apply distinct_map; [|apply distinct_prod; apply range_distinct]. intros [i j] [i' j'] _ _ [x y]%pair_equal_spec. cbn [fst snd] in *.
    replace i' with i in * by lia. f_equal. lia.
  - rewrite map_length, prod_length, Nat2Z.inj_mul, !range_length by lia. fold D. lia.
  - intros s ([i j] & <- & [?%in_range ?%in_range]%in_prod_iff)%in_map_iff. cbn [fst snd]. set (s := (_, _)).
    assert (off : 0 < lean c a s <= D * H).
    { replace (lean c a s) with (h * edge i + h * j - 2 * H * (px c - px a) * i) by (unfold lean, s, h; cbn [fst snd]; ring).
      pose proof (Z.mul_div_le (2 * H * (px c - px a) * i) h). pose proof (Z.mul_succ_div_gt (2 * H * (px c - px a) * i) h). fold (edge i) in *.
      assert (h <= h * j <= r * h) by nia. lia. }
    assert (one : h * lean a b s = 2 * i * (D * H) - (py b - py a) * lean c a s) by (unfold lean, s, h, D, turn; cbn [fst snd]; ring).
    assert (other : h * lean b c s = 2 * (3 * h - i) * (D * H) - (py c - py b) * lean c a s) by (unfold lean, s, h, D, turn; cbn [fst snd]; ring).
    assert (third : forall part rows rest, 0 < h -> 0 <= part <= h -> h <= rows -> h * rest = 2 * rows * (D * H) - part * lean c a s -> 0 < rest).
    { revert off. generalize (D * H) (lean c a s) h. clear. intros E l h ? part rows rest ? ? ? ?.
      assert (part * l <= h * E) by nia. assert (0 < h * E <= rows * E) by nia. nia. }
    split; [apply third with (4 := one)|split; [apply third with (4 := other)|]]; lia.
Qed.

Lemma has_spots_rotated a b c : has_spots b c a -> has_spots a b c.
Proof.
  intros (spots & ? & ? & inner). exists spots. split; [assumption|]. split; [unfold turn in *; lia|]. intros s ?%inner. unfold is_in in *. tauto.
Qed.

Lemma spots_in_triangle a b c : 0 < turn a b c -> Z.abs (py a - py b) <= H /\ Z.abs (py b - py c) <= H /\ Z.abs (py c - py a) <= H -> has_spots a b c.
Proof.
  assert (either : forall a b c, 0 < turn a b c -> py a <= py b <= py c \/ py c <= py b <= py a -> Z.abs (py c - py a) <= H -> has_spots a b c).
  { clear - tall. intros a b c ? [|] ?; [apply spots_beside_the_long_side; lia|]. pose (opposite q := Point (- px q) (- py q)).
    destruct (spots_beside_the_long_side (opposite a) (opposite b) (opposite c)) as (spots & ? & count & inner); [unfold turn in *; cbn; lia..|].
    exists (map (fun s => (- fst s, - snd s)) spots). rewrite map_length. split; [|split; [unfold turn in *; cbn [px py opposite] in count; lia|]].
    - apply distinct_map; [|assumption]. intros [] [] _ _ [=]. f_equal; lia.
    - intros ? (s & <- & found%inner)%in_map_iff. revert found. unfold is_in, lean. cbn [px py fst snd opposite]. clear. lia. }
  intros ? ?. assert (cases : (py a <= py b <= py c \/ py c <= py b <= py a) \/ (py b <= py c <= py a \/ py a <= py c <= py b) \/ (py c <= py a <= py b \/ py b <= py a <= py c)) by lia.
  destruct cases as [|[|]]; [|apply has_spots_rotated|do 2 apply has_spots_rotated]; apply either; auto; try tauto; unfold turn in *; lia.
Qed.

(** A spot in a triangle is a mean of its corners. *)
Lemma left_of_line a b c s u v : 0 < turn a b c -> is_in a b c s ->
  0 <= turn u v a -> 0 <= turn u v b -> 0 <= turn u v c -> u <> v -> 0 < lean u v s.
Proof.
  intros positive (to_c & to_a & to_b) ? ? ? differ. apply (Z.mul_pos_cancel_l _ _ positive).
  replace (_ * _) with (lean b c s * turn u v a + lean c a s * turn u v b + lean a b s * turn u v c) by (unfold lean, turn; ring).
  assert (some : 0 < turn u v a + turn u v b + turn u v c).
  { destruct (Z_lt_dec 0 (turn u v a + turn u v b + turn u v c)); [assumption|]. destruct differ.
    assert (turn u v a = 0 /\ turn u v b = 0 /\ turn u v c = 0) as (at_a & at_b & at_c) by lia.
    assert (across : turn a b c * (px v - px u) = turn u v a * (px c - px b) + turn u v b * (px a - px c) + turn u v c * (px b - px a)) by (unfold turn; ring).
    assert (up : turn a b c * (py v - py u) = turn u v a * (py c - py b) + turn u v b * (py a - py c) + turn u v c * (py b - py a)) by (unfold turn; ring).
    rewrite at_a, at_b, at_c in across, up. revert across up positive. generalize (turn a b c). clear. destruct u, v. cbn -[Z.mul Z.sub]. intros. f_equal; nia. }
  generalize dependent (turn u v a). generalize dependent (turn u v b). generalize dependent (turn u v c).
  revert to_a to_b to_c. generalize (lean a b s) (lean b c s) (lean c a s). clear. intros. nia.
Qed.
End Spots.

Section Packing.
Variables (n : Z) (p : drawing) (W H : Z).
Hypothesis some_vertex : 0 < n.
Hypothesis wide : fits n (fun w => px (p w)) W.
Hypothesis high : fits n (fun w => py (p w)) H.

Lemma box_corner : exists left low, forall w, 0 <= w < n -> left <= px (p w) < left + W /\ low <= py (p w) < low + H.
Proof.
  assert (least : forall f : Z -> Z, exists v, 0 <= v < n /\ forall w, 0 <= w < n -> f v <= f w).
  { intros f. destruct (highest (fun w => - f w) (range 0 n)) as [empty|(v & ?%in_range & most)]; [pose proof (in_range 0 n 0) as first; rewrite empty in first; cbn in first; lia|].
    exists v. split; [assumption|]. intros w ?%in_range%most. lia. }
  destruct (least (fun w => px (p w))) as (l & ? & left), (least (fun w => py (p w))) as (b & ? & low). exists (px (p l)), (py (p b)).
  intros w ?. specialize (left w). specialize (low w). specialize (wide w l). specialize (high w b). cbv beta in *. lia.
Qed.

Lemma box_is_not_empty : 0 < W /\ 0 < H.
Proof. specialize (wide 0 0). specialize (high 0 0). lia. Qed.

Theorem packing k polygons : 3 <= k ->
  (forall f, In f polygons -> within 0 (n - 1) f /\ NoDup f /\ k <= Z.of_nat (length f) /\ strictly_convex p f /\ forall a b, side f a b -> p a <> p b) ->
  ForallOrdPairs (fun f f' => forall q, inside p f q -> inside p f' q -> False) polygons ->
  Z.of_nat (length polygons) * k ^ 3 <= 1000000 * (W * H).
Proof.
  intros ? each disjoint. destruct box_is_not_empty as [? tall], box_corner as (left & low & box).
  pose (grid := list_prod (range (6 * H * left) (6 * H * (left + W))) (range (3 * low) (3 * (low + H)))).
  enough (exists spots, NoDup spots /\ Z.of_nat (length polygons) * k ^ 3 * H <= 55296 * Z.of_nat (length spots) /\
            forall s, In s spots -> In s grid /\ exists f, In f polygons /\ inside p f (spot H s)) as (spots & distinct & many & inner).
  { assert (few : (length spots <= length grid)%nat) by (apply NoDup_incl_length; [assumption|intros s []%inner; assumption]).
    apply Nat2Z.inj_le in few. unfold grid in few. rewrite prod_length, Nat2Z.inj_mul, !range_length in few by nia.
    apply (Z.mul_le_mono_pos_r _ _ H tall). assert (0 <= W * H * H) by nia. lia. }
  induction disjoint as [|f rest apart _ packed]; [exists []; split; [constructor|split; [cbn; lia|intros ? []]]|].
  destruct packed as (others & ? & count & elsewhere); [intros; apply each; right; assumption|].
  destruct (each f (or_introl eq_refl)) as (bounded & distinct & long & strict & differ). clear each.
  destruct (face_has_large_triangle n p f bounded distinct strict ltac:(lia)) as (a & b & c & has_a & has_b & has_c & positive & large).
  assert (in_box : forall w, In w f -> left <= px (p w) < left + W /\ low <= py (p w) < low + H) by (intros w ?%bounded; apply box; lia).
  pose proof (in_box a has_a). pose proof (in_box b has_b). pose proof (in_box c has_c).
  destruct (spots_in_triangle H tall (p a) (p b) (p c) positive) as (spots & ? & enough & inner); [lia|].
  assert (is_inside : forall s, In s spots -> inside p f (spot H s)).
  { intros s ?%inner x y is_side. assert (forall w, In w f -> 0 <= turn (p x) (p y) (p w)).
    { intros w ?. destruct (Z.eq_dec w x) as [->|]; [|destruct (Z.eq_dec w y) as [->|]; [|apply Z.lt_le_incl, strict; assumption]]; unfold turn; clear; lia. }
    apply lean_is_turn, (left_of_line H (p a) (p b) (p c)); auto. }
  exists (spots ++ others). split; [|split].
  - apply distinct_app; auto. intros s ?%is_inside (_ & f' & ? & ?)%elsewhere. rewrite Forall_forall in apart. eapply apart; eauto.
  - rewrite app_length. cbn [length]. assert (k ^ 3 <= Z.of_nat (length f) ^ 3) by (apply Z.pow_le_mono_l; lia).
    assert (k ^ 3 * H <= 27648 * turn (p a) (p b) (p c) * H) by (apply Z.mul_le_mono_nonneg_r; lia). lia.
  - intros s [found|(? & f' & ? & ?)%elsewhere]%in_app_iff; [split; [|exists f; cbn; auto]|split; [assumption|exists f'; cbn; auto]].
    assert (line : forall x y dx dy, (dx, dy) <> (0, 0) -> (forall w, In w f -> 0 <= dx * (py (p w) - y) - dy * (px (p w) - x)) ->
                     0 < 2 * H * dx * (snd s - 3 * y) - dy * (fst s - 6 * H * x)).
    { intros x y dx dy moves all. replace (_ - _) with (lean H (Point x y) (Point (x + dx) (y + dy)) s) by (unfold lean; cbn [px py]; ring).
      apply (left_of_line H (p a) (p b) (p c)); auto; [| | |intros [=]; apply moves; f_equal; lia]; unfold turn; cbn [px py];
        [apply all in has_a as own|apply all in has_b as own|apply all in has_c as own]; clear - own; lia. }
    pose proof (line 0 low 1 0 ltac:(discriminate) ltac:(intros w ?%in_box; lia)) as bottom.
    pose proof (line 0 (low + H) (-1) 0 ltac:(discriminate) ltac:(intros w ?%in_box; lia)) as top.
    pose proof (line left 0 0 (-1) ltac:(discriminate) ltac:(intros w ?%in_box; lia)) as first.
    pose proof (line (left + W) 0 0 1 ltac:(discriminate) ltac:(intros w ?%in_box; lia)) as last.
    destruct s as [x y]. cbn [fst snd] in *. apply in_prod; apply in_range; [clear - first last; lia|clear - bottom top tall; nia].
Qed.

Lemma points_fit : (forall v w, 0 <= v < n -> 0 <= w < n -> p v = p w -> v = w) -> n <= W * H.
Proof.
  intros differ. destruct box_is_not_empty, box_corner as (left & low & box).
  assert (few : (length (map (fun w => (px (p w), py (p w))) (range 0 n)) <= length (list_prod (range left (left + W)) (range low (low + H))))%nat).
  { apply NoDup_incl_length; [|intros ? (w & <- & ?%in_range%box)%in_map_iff; apply in_prod; apply in_range; lia].
    apply distinct_map; [|apply range_distinct]. intros v w ?%in_range ?%in_range [=]. apply differ; auto. destruct (p v), (p w). cbn in *. congruence. }
  apply Nat2Z.inj_le in few. rewrite map_length, prod_length, Nat2Z.inj_mul, !range_length in few by lia. lia.
Qed.
End Packing.
