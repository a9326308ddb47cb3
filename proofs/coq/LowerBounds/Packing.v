(** Areas add up, by counting. For a large H, take the spots at steps of 1 / 6H across and 1 / 3 up. A triangle of
    doubled area D has nearly 2 D H of them strictly inside, and no spot is inside two triangles. *)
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

Section Spots.
Variable H : Z.
Hypothesis tall : 0 < H.

Definition spot (s : Z * Z) : qpoint := QPoint (fst s # Z.to_pos (6 * H)) (snd s # 3).
(** 6H times the turn from a over b to the spot. *)
Definition lean (a b : point) (s : Z * Z) : Z :=
  2 * H * (px b - px a) * (snd s - 3 * py a) - (py b - py a) * (fst s - 6 * H * px a).

Lemma lean_is_turn (a b : point) s : 0 < lean a b s <-> (0 < qturn a b (spot s))%Q.
Proof.
  unfold lean, qturn, Qlt, spot. cbn -[Z.mul Z.to_pos Z.add Z.opp Pos.mul]. rewrite !Pos2Z.inj_mul, Z2Pos.id by lia.
  lia.
Qed.

Definition is_in (a b c : point) (s : Z * Z) : Prop := 0 < lean a b s /\ 0 < lean b c s /\ 0 < lean c a s.
Definition has_spots (a b c : point) : Prop :=
  exists spots, NoDup spots /\ 99 * (turn a b c * H) <= 50 * Z.of_nat (length spots) /\ forall s, In s spots ->
    is_in a b c s.

(** The spots are on the middle third of the rows, next to the side from the lowest corner to the highest. *)
Lemma spots_beside_the_long_side a b c : 0 < turn a b c -> py a <= py b <= py c -> 50 * (py c - py a) <= H ->
  has_spots a b c.
Proof.
  intros positive ? ?. set (h := py c - py a). set (D := turn a b c) in *.
  assert (0 < h). { destruct (Z.eq_dec h 0); [|lia]. unfold D, turn in positive.
  replace (py b) with (py a) in positive by lia. replace (py c) with (py a) in positive by lia. lia. }
  assert (exists r, 0 <= r /\ r * h < 2 * (D * H) /\ 99 * (D * H) <= 50 * (r * h)) as (r & ? & narrow & wide).
  { assert (H <= D * H) by nia. exists ((2 * (D * H) - 1) / h). split; [apply Z.div_pos; lia|].
    pose proof (Z.mul_div_le (2 * (D * H) - 1) h). pose proof (Z.mul_succ_div_gt (2 * (D * H) - 1) h). lia. }
  pose (edge i := 2 * H * (px c - px a) * i / h).
  exists (map (fun e => (6 * H * px a + edge (fst e) + snd e, 3 * py a + fst e))
      (list_prod (range h (2 * h)) (range 1 (r + 1)))). split; [|split].
  - apply distinct_map; [|apply distinct_prod; apply range_distinct]. intros [i j] [i' j'] _ _ [x y]%pair_equal_spec.
    cbn [fst snd] in *.
    replace i' with i in * by lia. f_equal. lia.
  - rewrite map_length, prod_length, Nat2Z.inj_mul, !range_length by lia. fold D. lia.
  - intros s ([i j] & <- & [?%in_range ?%in_range]%in_prod_iff)%in_map_iff. cbn [fst snd]. set (s := (_, _)).
    assert (off : 0 < lean c a s < 2 * (D * H)).
    { replace (lean c a s) with (h * edge i + h * j - 2 * H * (px c - px a) * i)
        by (unfold lean, s, h; cbn [fst snd]; ring).
      pose proof (Z.mul_div_le (2 * H * (px c - px a) * i) h).
      pose proof (Z.mul_succ_div_gt (2 * H * (px c - px a) * i) h). fold (edge i) in *.
      assert (h <= h * j <= r * h) by nia. lia. }
    assert (one : h * lean a b s = 2 * i * (D * H) - (py b - py a) * lean c a s)
      by (unfold lean, s, h, D, turn; cbn [fst snd]; ring).
    assert (other : h * lean b c s = 2 * (3 * h - i) * (D * H) - (py c - py b) * lean c a s)
      by (unfold lean, s, h, D, turn; cbn [fst snd]; ring).
    assert (third : forall part rows rest, 0 < h -> 0 <= part <= h -> h <= rows ->
        h * rest = 2 * rows * (D * H) - part * lean c a s -> 0 < rest).
    { revert off. generalize (D * H) (lean c a s) h. clear. intros E l h ? part rows rest ? ? ? ?.
      assert (part * l <= h * l < h * (2 * E)) by nia. assert (0 < h * E <= rows * E) by nia. nia. }
    split; [apply third with (4 := one)|split; [apply third with (4 := other)|]]; lia.
Qed.

Lemma has_spots_rotated a b c : has_spots b c a -> has_spots a b c.
Proof.
  intros (spots & ? & ? & inner). exists spots. split; [assumption|]. split; [unfold turn in *; lia|]. intros s ?%inner.
  unfold is_in in *. tauto.
Qed.

(** Any triangle can be turned by a half and renamed so that it is of that kind. *)
Lemma spots_in_triangle a b c : 0 < turn a b c ->
  50 * Z.abs (py a - py b) <= H /\ 50 * Z.abs (py b - py c) <= H /\ 50 * Z.abs (py c - py a) <= H -> has_spots a b c.
Proof.
  assert (either : forall a b c, 0 < turn a b c -> py a <= py b <= py c \/ py c <= py b <= py a ->
      50 * Z.abs (py c - py a) <= H -> has_spots a b c).
  { clear - tall. intros a b c ? [|] ?; [apply spots_beside_the_long_side; lia|].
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
  11 * (Z.of_nat (length items) * size) <= 100 * c * (W * H).
Proof.
  intros ? each disjoint. destruct box_is_not_empty as [? ?], box_corner as (left & low & box).
  assert (exists S, S = 50 * H) as [S scale] by eauto. assert (tall : 0 < S) by lia.
  pose (grid := list_prod (range (6 * S * left) (6 * S * (left + W))) (range (3 * low) (3 * (low + H)))).
  enough (exists spots, NoDup spots /\
      99 * (Z.of_nat (length items) * size * S) <= 50 * (c * Z.of_nat (length spots)) /\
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
  destruct (spots_in_triangle S tall (p x) (p y) (p z) positive) as (spots & ? & enough & inner); [lia|].
  assert (is_inside : forall s, In s spots -> in_triangle (p x) (p y) (p z) (spot S s))
    by (intros s (? & ? & ?)%inner; repeat split; apply lean_is_turn; assumption).
  exists (spots ++ others). split; [|split].
  - apply distinct_app; auto. intros s ?%is_inside%holds (_ & f' & ? & ?)%elsewhere. rewrite Forall_forall in apart.
    eapply apart; eauto.
  - rewrite app_length. cbn [length]. apply (Z.mul_le_mono_nonneg_r _ _ S) in large; [|lia].
    apply (Z.mul_le_mono_nonneg_l _ _ c) in enough; [|assumption]. clear - large enough count. lia.
  - intros s [found%is_inside|(? & f' & ? & ?)%elsewhere]%in_app_iff;
      [split; [|exists f; cbn; auto]|split; [assumption|exists f'; cbn; auto]].
    assert (wall : forall u v, u <> v ->
              (forall q, left <= px q < left + W /\ low <= py q < low + H -> 0 <= turn u v q) -> 0 < lean S u v s)
      by (intros; apply lean_is_turn, (left_of_line (p x) (p y) (p z)); auto).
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
