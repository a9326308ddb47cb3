(** Areas add up, by counting. For a large S, take the spots at steps of 1 / S across and 1 / 25 up. A triangle has at
    least 95% of the spots that its area is worth strictly inside, and no spot is inside two triangles. *)
From Coq Require Lqa.
From Outerdraw Require Export LowerBoundStatement Geometry.Apart Graph.Sets.

Definition in_triangle (a b c : point) (q : qpoint) : Prop := (0 < qturn a b q /\ 0 < qturn b c q /\ 0 < qturn c a q)%Q.

(** A point in a triangle is a mean of its corners. *)
Lemma left_of_line a b c q u v : 0 < turn a b c -> in_triangle a b c q ->
  0 <= turn u v a -> 0 <= turn u v b -> 0 <= turn u v c -> u <> v -> (0 < qturn u v q)%Q.
Proof.
  intros positive (to_c & to_a & to_b) at_a at_b at_c differ.
  assert (some : 0 < turn u v a \/ 0 < turn u v b \/ 0 < turn u v c).
  { enough (~ (turn u v a = 0 /\ turn u v b = 0 /\ turn u v c = 0)) by lia. intros (on_a & on_b & on_c). apply differ.
    assert (both : forall at_, at_ = px \/ at_ = py -> turn a b c * (at_ v - at_ u) = 0).
    { intros at_ which. transitivity
        (turn u v a * (at_ c - at_ b) + turn u v b * (at_ a - at_ c) + turn u v c * (at_ b - at_ a));
        [destruct which as [->| ->]; unfold turn; ring|rewrite on_a, on_b, on_c; reflexivity]. }
    pose proof (both px (or_introl eq_refl)) as across. pose proof (both py (or_intror eq_refl)) as up.
    revert across up positive. generalize (turn a b c). clear. destruct u as [ux uy], v as [vx vy]. cbn [px py]. intros.
    f_equal; nia. }
  assert (mean : (qturn a b c * qturn u v q ==
                  qturn b c q * qturn u v a + qturn c a q * qturn u v b + qturn a b q * qturn u v c)%Q)
    by (unfold qturn; ring).
  apply turn_signs in positive, at_a, at_b, at_c. destruct some as [off|[off|off]]; apply turn_signs in off; Lqa.nra.
Qed.

(** The pairs (j, t) with 0 < j < rows and 0 < t <= j * step. *)
Lemma staircase step rows : 0 <= step -> 0 <= rows -> exists pairs, NoDup pairs /\
  2 * Z.of_nat (length pairs) = step * rows * (rows - 1) /\
  forall j t, In (j, t) pairs -> 0 < j < rows /\ 0 < t <= j * step.
Proof.
  intros ?. revert rows. apply natlike_ind; [exists []; split; [constructor|split; [cbn [length]; lia|intros ? ? []]]|].
  intros rows ? (lower & ? & count & low). exists (map (pair rows) (range 1 (rows * step + 1)) ++ lower). split;
    [|split].
  - apply distinct_app; [apply distinct_map; [congruence|apply range_distinct]|assumption|].
    intros ? (t & <- & _)%in_map_iff ?%low. lia.
  - rewrite app_length, map_length, Nat2Z.inj_add, range_length by nia. lia.
  - intros j t [(? & [= <- <-] & ?%in_range)%in_map_iff|?%low]%in_app_iff; nia.
Qed.

Section Spots.
Variables S H : Z.
Hypothesis tall : 0 < H.
Hypothesis fine : 2500 * H * H <= S.

Definition spot (s : Z * Z) : qpoint := QPoint (fst s # Z.to_pos S) (snd s # 25).
(** 25 S times the turn from a over b to the spot. *)
Definition lean (a b : point) (s : Z * Z) : Z :=
  S * (px b - px a) * (snd s - 25 * py a) - 25 * (py b - py a) * (fst s - S * px a).

Let S_positive : 0 < S.
Proof. nia. Qed.

Lemma lean_is_turn (a b : point) s : 0 < lean a b s <-> (0 < qturn a b (spot s))%Q.
Proof.
  unfold lean, qturn, Qlt, spot. cbn -[Z.mul Z.to_pos Z.add Z.opp Pos.mul]. rewrite !Pos2Z.inj_mul, Z2Pos.id by lia.
  lia.
Qed.

Definition is_in (a b c : point) (s : Z * Z) : Prop := 0 < lean a b s /\ 0 < lean b c s /\ 0 < lean c a s.
Definition has_spots (a b c : point) : Prop :=
  exists spots, NoDup spots /\ 95 * (turn a b c * S) <= 8 * Z.of_nat (length spots) /\ forall s, In s spots ->
    is_in a b c s.

(** A triangle of the height h is cut at its middle corner. In the part of the height [own], row j from the tip has
    room for the spots t, counted from the long side, of a staircase. E is S times the doubled area. *)
Lemma part_of_triangle E h own : 0 <= own <= h -> 0 < h <= H -> S <= E -> exists pairs, NoDup pairs /\
  95 * E * own <= 8 * Z.of_nat (length pairs) * h /\
  forall j t, In (j, t) pairs -> 0 < j < 25 * own /\ 0 < t /\ own * (25 * h * t) < j * E.
Proof.
  intros ? ? ?. destruct (Z.eq_dec own 0) as [->|]; [exists []; split; [constructor|split; [cbn; lia|intros ? ? []]]|].
  assert (exists step, 0 <= step /\ step * (25 * h * own) < E /\ 99 * E <= 100 * (step * (25 * h * own)))
    as (step & ? & narrow & wide).
  { assert (0 < h * own <= H * H) by nia. exists ((E - 1) / (25 * h * own)). split; [apply Z.div_pos; lia|].
    pose proof (Z.mul_div_le (E - 1) (25 * h * own)). pose proof (Z.mul_succ_div_gt (E - 1) (25 * h * own)). lia. }
  destruct (staircase step (25 * own)) as (pairs & ? & count & inner); try lia. exists pairs.
  split; [assumption|]. split.
  - apply (Z.mul_le_mono_nonneg_l _ _ (25 * own - 1)) in wide; [|lia]. apply (f_equal (Z.mul h)) in count.
    assert (E <= E * own) by nia. clear inner. lia.
  - intros j t [? [? few]]%inner. apply (Z.mul_le_mono_nonneg_l _ _ (25 * h * own)) in few; [|nia].
    apply (Z.mul_lt_mono_pos_l j) in narrow; lia.
Qed.

(** The middle corner is right of the side from the lowest corner to the highest. *)
Lemma spots_beside_the_long_side a b c : 0 < turn a b c -> py a <= py b <= py c -> py c - py a <= H -> has_spots a b c.
Proof.
  intros positive ? ?. set (h := py c - py a). unfold has_spots. set (E := turn a b c * S).
  assert (0 < h). { destruct (Z.eq_dec h 0); [|lia]. unfold turn in positive.
  replace (py b) with (py a) in positive by lia. replace (py c) with (py a) in positive by lia. lia. }
  assert (large : S <= E) by (unfold E; clear - positive S_positive; nia).
  destruct (part_of_triangle E h (py b - py a)) as (lower & ? & below & in_lower); try lia.
  destruct (part_of_triangle E h (py c - py b)) as (upper & ? & above & in_upper); try lia.
  pose (edge i := S * (px c - px a) * i / (25 * h)).
  exists (map (fun e => (S * px a + edge (fst e) + snd e, 25 * py a + fst e))
      (lower ++ map (fun e => (25 * h - fst e, snd e)) upper)). split; [|split].
  - apply distinct_map; [|apply distinct_app; [assumption|apply distinct_map; [|assumption]|]].
    + intros [i j] [i' j'] _ _ [x y]%pair_equal_spec. cbn [fst snd] in *. replace i' with i in * by lia. f_equal. lia.
    + intros [i j] [i' j'] _ _ [x y]%pair_equal_spec. cbn [fst snd] in *. f_equal; lia.
    + intros [i j] [? _]%in_lower ([i' j'] & [equal _]%pair_equal_spec & [? _]%in_upper)%in_map_iff.
      cbn [fst] in equal. lia.
  - rewrite map_length, app_length, map_length. apply (Z.mul_le_mono_pos_r _ _ h); [assumption|].
    clearbody E. clear - below above. unfold h in *. lia.
  - intros s ([i t] & <- & member)%in_map_iff. cbn [fst snd]. set (s := (_, _)).
    assert (off : 25 * h * (t - 1) < lean c a s <= 25 * h * t).
    { replace (lean c a s) with (25 * h * edge i + 25 * h * t - S * (px c - px a) * i)
        by (unfold lean, s, h; cbn [fst snd]; ring).
      pose proof (Z.mul_div_le (S * (px c - px a) * i) (25 * h) ltac:(lia)) as low.
      pose proof (Z.mul_succ_div_gt (S * (px c - px a) * i) (25 * h) ltac:(lia)) as high. fold (edge i) in low, high.
      clear - low high. lia. }
    assert (one : h * lean a b s = i * E - (py b - py a) * lean c a s)
      by (unfold lean, s, h, E, turn; cbn [fst snd]; ring).
    assert (other : h * lean b c s = (25 * h - i) * E - (py c - py b) * lean c a s)
      by (unfold lean, s, h, E, turn; cbn [fst snd]; ring).
    assert (both : forall own j near far, 0 < h -> 0 < E -> 0 <= own <= h ->
        0 < j < 25 * own /\ 0 < t /\ own * (25 * h * t) < j * E -> h * near = j * E - own * lean c a s ->
        h * far = (25 * h - j) * E - (h - own) * lean c a s -> 0 < near /\ 0 < far /\ 0 < lean c a s).
    { revert off. generalize E (lean c a s) h. clear. intros E l h ? own j near far ? ? ? (? & ? & ?) ? ?.
      assert (0 < l) by nia. assert (own * l < j * E) by nia. assert (j * E < own * (25 * E)) by nia.
      assert (l < 25 * E) by nia. assert ((h - own) * l <= (h - own) * (25 * E)) by nia.
      assert (0 < h * near /\ 0 < h * far) as [] by lia. nia. }
    unfold is_in. apply in_app_iff in member as [room%in_lower|([j t'] & [<- <-]%pair_equal_spec &
      room%in_upper)%in_map_iff].
    + apply (both (py b - py a) i); [lia..|assumption|assumption|]. rewrite other. unfold h. ring.
    + cbn [fst snd] in *. destruct (both (py c - py b) j (lean b c s) (lean a b s)); [lia..|assumption| | |tauto];
        [rewrite other|rewrite one; unfold h]; ring.
Qed.

Lemma has_spots_rotated a b c : has_spots b c a -> has_spots a b c.
Proof.
  intros (spots & ? & ? & inner). exists spots. split; [assumption|]. split; [unfold turn in *; lia|]. intros s ?%inner.
  unfold is_in in *. tauto.
Qed.

(** Any triangle can be turned by a half and renamed so that it is of that kind. *)
Lemma spots_in_triangle a b c : 0 < turn a b c ->
  Z.abs (py a - py b) <= H /\ Z.abs (py b - py c) <= H /\ Z.abs (py c - py a) <= H -> has_spots a b c.
Proof.
  assert (either : forall a b c, 0 < turn a b c -> py a <= py b <= py c \/ py c <= py b <= py a ->
      Z.abs (py c - py a) <= H -> has_spots a b c).
  { clear a b c. intros a b c ? [|] ?; [apply spots_beside_the_long_side; lia|].
    pose (opposite q := Point (- px q) (- py q)).
    destruct (spots_beside_the_long_side (opposite a) (opposite b) (opposite c)) as (spots & ? & count & inner);
      [unfold turn in *; cbn [px py opposite]; lia..|].
    exists (map (fun s => (- fst s, - snd s)) spots). rewrite map_length.
    split; [|split; [unfold turn in *; cbn [px py opposite] in count; lia|]].
    - apply distinct_map; [|assumption]. intros [] [] _ _ [=]. f_equal; lia.
    - intros ? (s & <- & found%inner)%in_map_iff. revert found. unfold is_in, lean. cbn [px py fst snd opposite]. clear.
      lia. }
  intros ? ?. assert (cases : (py a <= py b <= py c \/ py c <= py b <= py a) \/
      (py b <= py c <= py a \/ py a <= py c <= py b) \/ (py c <= py a <= py b \/ py b <= py a <= py c)) by lia.
  destruct cases as [|[|]]; [|apply has_spots_rotated|do 2 apply has_spots_rotated]; apply either; auto; try tauto;
    unfold turn in *; lia.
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
  { intros f. destruct (highest (fun w => - f w) (range 0 n)) as [empty|(v & ?%in_range & most)];
      [pose proof (in_range 0 n 0) as first; rewrite empty in first; cbn in first; lia|].
    exists v. split; [assumption|]. intros w ?%in_range%most. lia. }
  destruct (least (fun w => px (p w))) as (l & ? & left), (least (fun w => py (p w))) as (b & ? & low).
  exists (px (p l)), (py (p b)).
  intros w ?. specialize (left w). specialize (low w). specialize (wide w l). specialize (high w b). cbv beta in *. lia.
Qed.

Lemma box_is_not_empty : 0 < W /\ 0 < H.
Proof. specialize (wide 0 0). specialize (high 0 0). lia. Qed.

(** Regions that share no point, and each hold a triangle of vertices with a doubled area of at least size / c. *)
Theorem packing {A} (region : A -> qpoint -> Prop) size c items : 0 <= c ->
  (forall f, In f items -> exists x y z, (0 <= x < n /\ 0 <= y < n /\ 0 <= z < n) /\ 0 < turn (p x) (p y) (p z) /\
     size <= c * turn (p x) (p y) (p z) /\ forall q, in_triangle (p x) (p y) (p z) q -> region f q) ->
  ForallOrdPairs (fun f f' => forall q, region f q -> region f' q -> False) items ->
  19 * (Z.of_nat (length items) * size) <= 40 * c * (W * H).
Proof.
  intros ? each disjoint. destruct box_is_not_empty as [? ?], box_corner as (left & low & box).
  assert (exists S, 0 < S /\ 2500 * H * H <= S) as (S & tall & fine) by (exists (2500 * H * H); nia).
  pose (grid := list_prod (range (S * left) (S * (left + W))) (range (25 * low) (25 * (low + H)))).
  enough (exists spots, NoDup spots /\
      95 * (Z.of_nat (length items) * size * S) <= 8 * (c * Z.of_nat (length spots)) /\
            forall s, In s spots -> In s grid /\ exists f, In f items /\ region f (spot S s))
    as (spots & distinct & many & inner).
  { assert (few : (length spots <= length grid)%nat) by (apply NoDup_incl_length; [|intros s []%inner]; assumption).
    apply Nat2Z.inj_le in few. unfold grid in few. rewrite prod_length, Nat2Z.inj_mul, !range_length in few by nia.
    apply (Z.mul_le_mono_nonneg_l _ _ c) in few; [|assumption]. apply (Z.mul_le_mono_pos_r _ _ S tall).
    clear - few many. lia. }
  induction disjoint as [|f rest apart _ packed];
    [exists []; split; [constructor|split; [cbn [length]; lia|intros ? []]]|].
  destruct packed as (others & ? & count & elsewhere); [intros; apply each; right; assumption|].
  destruct (each f (or_introl eq_refl)) as (x & y & z & (box_x%box & box_y%box & box_z%box) & positive & large & holds).
  destruct (spots_in_triangle S H ltac:(assumption) fine (p x) (p y) (p z) positive) as (spots & ? & enough & inner);
    [lia|].
  assert (is_inside : forall s, In s spots -> in_triangle (p x) (p y) (p z) (spot S s))
    by (intros s (? & ? & ?)%inner; repeat split; apply (lean_is_turn S H); assumption).
  exists (spots ++ others). split; [|split].
  - apply distinct_app; auto. intros s ?%is_inside%holds (_ & f' & ? & ?)%elsewhere. rewrite Forall_forall in apart.
    eapply apart; eauto.
  - rewrite app_length. cbn [length]. apply (Z.mul_le_mono_nonneg_r _ _ S) in large; [|lia].
    apply (Z.mul_le_mono_nonneg_l _ _ c) in enough; [|assumption]. clear - large enough count. lia.
  - intros s [found%is_inside|(? & f' & ? & ?)%elsewhere]%in_app_iff;
      [split; [|exists f; cbn; auto]|split; [assumption|exists f'; cbn; auto]].
    assert (wall : forall u v, u <> v ->
              (forall q, left <= px q < left + W /\ low <= py q < low + H -> 0 <= turn u v q) -> 0 < lean S u v s)
      by (intros; apply (lean_is_turn S H); [assumption..|]; apply (left_of_line (p x) (p y) (p z)); auto).
    assert (0 < lean S (Point 0 low) (Point 1 low) s /\ 0 < lean S (Point 1 (low + H)) (Point 0 (low + H)) s /\
            0 < lean S (Point left 1) (Point left 0) s /\ 0 < lean S (Point (left + W) 0) (Point (left + W) 1) s)
      as (bottom & top & first & last) by (repeat split; (apply wall; [discriminate|clear; intros; by_coordinates])).
    destruct s as [across up]. unfold lean in bottom, top, first, last. cbn [fst snd px py] in *.
    apply in_prod; apply in_range; [clear - first last; lia|clear - bottom top tall; nia].
Qed.

(** The trivial bound: each vertex takes a grid point. *)
Lemma points_fit : (forall v w, 0 <= v < n -> 0 <= w < n -> p v = p w -> v = w) -> n <= W * H.
Proof.
  intros differ. destruct box_is_not_empty, box_corner as (left & low & box).
  assert (few : (length (map (fun w => (px (p w), py (p w))) (range 0 n)) <= length
      (list_prod (range left (left + W)) (range low (low + H))))%nat).
  { apply NoDup_incl_length; [|intros ? (w & <- & ?%in_range%box)%in_map_iff; apply in_prod; apply in_range; lia].
    apply distinct_map; [|apply range_distinct]. intros v w ?%in_range ?%in_range [=]. apply differ; auto.
    destruct (p v), (p w). cbn in *. congruence. }
  apply Nat2Z.inj_le in few. rewrite map_length, prod_length, Nat2Z.inj_mul, !range_length in few by lia. lia.
Qed.
End Packing.
