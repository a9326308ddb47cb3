(** A fine drawing of a dissection keeps the rotations: two neighbours that follow each other bound a face,
    and no third edge leaves into that face. *)
From Outerdraw Require Export Geometry.Fine.

Definition dot (v a b : point) : Z := (px a - px v) * (px b - px v) + (py a - py v) * (py b - py v).

Lemma fan_out_trans v a m b c : fan_out v a m c -> fan_out v m b c -> fan_out v a b c.
Proof.
  assert (pluecker : turn v a b * turn v m c = turn v a m * turn v b c - turn v c a * turn v m b)
    by (unfold turn; ring).
  assert (flip : turn v c m = - turn v m c) by (unfold turn; ring).
  unfold fan_out. rewrite flip. clear flip. intros [[]|[[]|[]]] [[]|[[]|[]]]; try lia;
    destruct (Z_lt_le_dec 0 (turn v c a)), (Z_lt_le_dec 0 (turn v b c)); try lia; enough (0 < turn v a b) by lia; nia.
Qed.

Lemma dot_positive v a : a <> v -> 0 < dot v a a.
Proof.
  destruct a as [x y], v as [x' y']. intros differ. unfold dot. cbn [px py].
  assert (moved : x - x' <> 0 \/ y - y' <> 0).
  { destruct (Z.eq_dec x x'), (Z.eq_dec y y'); [congruence|lia..]. }
  generalize dependent (x - x'). generalize (y - y'). nia.
Qed.

(** Three directions from v are dependent, and any line through v sees that. *)
Lemma dependence A B v a b c : turn A B v = 0 ->
  turn v b c * turn A B a + turn v c a * turn A B b + turn v a b * turn A B c = 0.
Proof.
  intros through. transitivity ((turn v b c + turn v c a + turn v a b) * turn A B v); [unfold turn; ring|].
  rewrite through. ring.
Qed.

Lemma projection A B v a b : turn A B v = 0 -> turn v a b = 0 -> dot v a a * turn A B b = dot v a b * turn A B a.
Proof.
  intros through parallel.
  assert (identity : dot v a a * (turn A B b - turn A B v) = dot v a b * (turn A B a - turn A B v) +
          turn v a b * ((px B - px A) * (px a - px v) + (py B - py A) * (py a - py v))) by (unfold dot, turn; ring).
  rewrite through, parallel in identity. lia.
Qed.

(** Two edges at v that lie on one line leave v in opposite directions. *)
Definition diverge (v a b : point) : Prop := a <> v /\ b <> v /\ (turn v a b = 0 -> dot v a b < 0).

Lemma apart_diverge p v a b : p a <> p v -> p b <> p v -> apart p [v; a] [v; b] -> diverge (p v) (p a) (p b).
Proof.
  intros off_a off_b (A & B & right & left & w & member & off). split; [|split]; auto. intros parallel.
  assert (through : turn A B (p v) = 0) by (specialize (right v); specialize (left v); cbn in *; intuition lia).
  assert (turn A B (p a) <= 0) by (apply right; cbn; auto). assert (0 <= turn A B (p b)) by (apply left; cbn; auto).
  pose proof (dot_positive _ _ off_a). pose proof (dot_positive _ _ off_b).
  pose proof (projection A B _ (p a) (p b) through parallel) as of_b.
  assert (of_a : dot (p v) (p b) (p b) * turn A B (p a) = dot (p v) (p a) (p b) * turn A B (p b)).
  { rewrite (projection A B _ (p b) (p a) through); [unfold dot; ring|]. unfold turn in *. lia. }
  destruct member as [[<-|[<-|[]]]|[<-|[<-|[]]]]; try lia; clear right left; nia.
Qed.

(** A convex corner a, v, b with w in it, and a direction c that a line through v keeps from all three. *)
Lemma outside_corner A B v a b c w z : diverge v a b -> diverge v a c -> diverge v b c ->
  0 <= turn v a b -> 0 < turn v a w ->
  turn A B v = 0 -> turn A B a <= 0 -> turn A B b <= 0 -> turn A B w <= 0 -> 0 <= turn A B c -> turn A B z <> 0 ->
  fan_out v a b c.
Proof.
  intros (long_a%dot_positive & long_b%dot_positive & ab) (_ & _ & ac) (_ & _ & bc) corner opens through
         behind_a behind_b behind_w before_c proper.
  assert (flip : turn v a c = - turn v c a) by (unfold turn; ring).
  assert (along_a : turn v b c * dot v a a + turn v c a * dot v a b + turn v a b * dot v a c = 0)
    by (unfold turn, dot; ring).
  unfold fan_out. destruct (Z.eq_dec (turn v a b) 0) as [flat|].
  - specialize (ab flat). pose proof (projection A B v a b through flat) as of_b.
    assert (on_line : turn A B a = 0) by (clear - of_b ab long_a behind_a behind_b; nia).
    pose proof (dependence A B v a w z through) as of_z. pose proof (dependence A B v a w c through) as of_c.
    rewrite on_line in *. assert (off_line : turn A B w < 0).
    { enough (turn A B w <> 0) by lia. intros zero. rewrite zero in of_z.
      apply proper, (Z.eq_mul_0_r (turn v a w)); lia. }
    assert (beyond : 0 <= turn v c a) by (clear - of_c opens before_c off_line; nia). rewrite flat in along_a.
    destruct (Z.eq_dec (turn v c a) 0) as [zero|nonzero].
    + assert (product : dot v a a * dot v b c = dot v a b * dot v a c + turn v a b * turn v a c)
        by (unfold turn, dot; ring).
      rewrite flat in product. rewrite zero in *. specialize (ac flip).
      specialize (bc ltac:(clear - along_a long_a; nia)). exfalso. clear - product ab ac bc long_a. nia.
    + enough (0 < turn v b c) by lia. clear - along_a ab long_a beyond nonzero. nia.
  - assert (along_b : turn v b c * dot v a b + turn v c a * dot v b b + turn v a b * dot v b c = 0)
      by (unfold turn, dot; ring).
    assert (sharp : 0 < turn v a b) by lia.
    destruct (Z_lt_le_dec 0 (turn v b c)) as [|past_b], (Z_lt_le_dec 0 (turn v c a)) as [|past_a]; try lia. exfalso.
    destruct (Z.eq_dec (turn v c a) 0) as [zero|off_a].
    { rewrite zero in *. specialize (ac flip). clear - along_a ac long_a sharp past_b. nia. }
    destruct (Z.eq_dec (turn v b c) 0) as [zero|off_b].
    { specialize (bc zero). rewrite zero in *. clear - along_b bc long_b sharp past_a. nia. }
    pose proof (dependence A B v a b c through) as of_c. pose proof (dependence A B v a b z through) as of_z.
    assert (on_line : turn A B a = 0 /\ turn A B b = 0).
    { pose proof (Z.mul_nonpos_nonpos _ _ past_b behind_a). pose proof (Z.mul_nonpos_nonpos _ _ past_a behind_b).
      pose proof (Z.mul_nonneg_nonneg _ _ corner before_c).
      split; [apply (Z.eq_mul_0_r (turn v b c))|apply (Z.eq_mul_0_r (turn v c a))]; lia. }
    destruct on_line as [on_a on_b]. rewrite on_a, on_b in of_z. clear - of_z sharp proper. nia.
Qed.

Section Rotations.
Variables (n : Z) (g : graph) (p : drawing).
Hypothesis dissects : dissection n g.
Hypothesis is_fine : fine g 0 (n - 1) p.
Let is_nested := dissection_nested n g dissects.

Lemma adjacent_range a b : adjacent g a b -> 0 <= a < n /\ 0 <= b < n /\ (edge g a b \/ edge g b a).
Proof.
  intros joined. pose proof (adjacent_sym _ _ _ joined) as back. pose proof dissects as [[ends _] _ _].
  pose proof (ends _ _ joined). pose proof (ends _ _ back). do 2 (split; [lia|]).
  destruct (Z_lt_dec a b); [left|right]; (split; [lia|assumption]).
Qed.

Lemma fine_points_differ v w : 0 <= v < n -> 0 <= w < n -> p v = p w -> v = w.
Proof.
  intros ? ? equal. destruct (fine_apart _ _ _ _ is_fine [v] [w]) as [is_same|(A & B & right & left & z & member & ?)];
    try apply vertex_cell; try (intros x [<-|[]]; lia).
  - specialize (is_same v). cbn in is_same. intuition.
  - specialize (right v). specialize (left w). cbn in *. rewrite equal in *.
    destruct member as [[<-|[]]|[<-|[]]]; rewrite ?equal in *; intuition lia.
Qed.

Lemma apart_same c c' d : same c c' -> apart p c d -> apart p c' d.
Proof. unfold same. intros equal (A & B & separated). exists A, B. setoid_rewrite <- equal. exact separated. Qed.

(** A cell with a vertex that an edge lacks is apart from that edge, whichever way round it is written. *)
Lemma apart_from_edge c x v a : cell g c -> within 0 (n - 1) c -> In x c -> x <> v -> x <> a -> adjacent g v a ->
  apart p [v; a] c.
Proof.
  intros is_cell bounded has_x ? ? (? & ? & [forth|back])%adjacent_range.
  - destruct (fine_apart _ _ _ _ is_fine [v; a] c) as [is_same|]; auto using edge_cell; [intros w; cbn; lia|].
    apply is_same in has_x. cbn in has_x. lia.
  - apply (apart_same [a; v]); [intros w; cbn; tauto|].
    destruct (fine_apart _ _ _ _ is_fine [a; v] c) as [is_same|]; auto using edge_cell; [intros w; cbn; lia|].
    apply is_same in has_x. cbn in has_x. lia.
Qed.

Lemma edges_diverge v a b : adjacent g v a -> adjacent g v b -> a <> b -> diverge (p v) (p a) (p b).
Proof.
  intros to_a to_b ?. pose proof (adjacent_range _ _ to_a) as (? & ? & one).
  pose proof (adjacent_range _ _ to_b) as (? & ? & other).
  assert (a <> v /\ b <> v) by (unfold edge in *; lia).
  apply apart_diverge; try (intros ?%fine_points_differ; lia). destruct other.
  - apply (apart_from_edge _ b); cbn; auto using edge_cell; try lia. intros w; cbn; lia.
  - apply apart_sym, (apart_same [b; v]); [intros w; cbn; tauto|].
    apply apart_sym, (apart_from_edge _ b); cbn; auto using edge_cell; try lia. intros w; cbn; lia.
Qed.

(** The lowest edge that covers lo and hi. *)
Lemma lowest_over lo hi : forall c d, edge g c d -> c <= lo -> hi <= d ->
  exists c d, edge g c d /\ c <= lo /\ hi <= d /\ forall x y, edge g x y -> x <= lo -> hi <= y -> d - c <= y - x.
Proof.
  intros c d. pattern c, d. apply length_induction. clear c d. intros c d shorter top ? ?.
  destruct (existsb (fun '(x, y) => (x <=? lo) && (hi <=? y) && (y - x <? d - c)) (edges g)) eqn:search.
  - apply existsb_exists in search as ([x y] & lower%in_edges & ?). pose proof (proj1 lower).
    apply (shorter x y); auto; lia.
  - exists c, d. repeat (split; [assumption|]). intros x y other%in_edges ? ?. apply not_true_iff_false in search.
    rewrite existsb_exists in search. apply Z.nlt_ge. intros ?. apply search. exists (x, y). split; [assumption|lia].
Qed.

(** Two neighbours that follow each other in the rotation are on a common face. *)
Lemma face_at_corner v a b : adjacent g v a -> adjacent g v b -> cyclic v a b ->
  (forall m, adjacent g v m -> ~ (cyclic v a m /\ cyclic v m b)) ->
  exists f, face g f /\ within 0 (n - 1) f /\ side f v a /\ In b f.
Proof.
  intros to_a to_b order consecutive. unfold cyclic in *.
  pose proof (adjacent_range _ _ to_a) as (? & ? & one). pose proof (adjacent_range _ _ to_b) as (? & ? & other).
  destruct (lowest_over (Z.min v (Z.min a b)) (Z.max v (Z.max a b)) 0 (n - 1)) as (c & d & top & ? & ? & lowest);
    [apply dissects|lia..|].
  assert (sees : forall w, w = v \/ w = a \/ w = b -> In w (under g c d)).
  { intros w corner. apply in_under. split; [lia|]. intros x y over_w ? ?. specialize (lowest x y over_w).
    enough (x <= v <= y /\ x <= a <= y /\ x <= b <= y) by (clear order one other; lia).
    assert (near : forall e, edge g v e \/ edge g e v -> (x < v < y -> x <= e <= y) /\ (x < e < y -> x <= v <= y)).
    { clear - over_w is_nested. intros e [own|own]; apply (no_crossing g is_nested _ _ _ _ over_w) in own; lia. }
    apply near in one, other. assert (passed : x < w < y) by lia.
    destruct (Z.eq_dec x v) as [->|]; [|destruct (Z.eq_dec y v) as [->|]].
    - specialize (consecutive y (proj2 over_w)). clear - consecutive order corner passed. lia.
    - specialize (consecutive x (adjacent_sym _ _ _ (proj2 over_w))). clear - consecutive order corner passed. lia.
    - clear order lowest. lia. }
  assert (is_face : face g (under g c d)) by (apply (under_is_face n); auto; lia).
  exists (under g c d). split; [assumption|]. split; [|split; [|auto]].
  - intros w [? _]%in_under. apply (edge_range n g dissects) in top. lia.
  - apply (proj2 is_face) in to_a as [|(_ & _ & _ & none)]; auto. destruct (none b); auto. unfold cyclic. lia.
Qed.

Lemma fan_out_of_corner v a b c : adjacent g v a -> adjacent g v b -> adjacent g v c -> cyclic v a b -> cyclic v b c ->
  (forall m, adjacent g v m -> ~ (cyclic v a m /\ cyclic v m b)) -> fan_out (p v) (p a) (p b) (p c).
Proof.
  intros to_a to_b to_c first second consecutive.
  destruct (face_at_corner v a b) as (f & is_face & bounded & is_side & has_b); auto. unfold cyclic in *.
  destruct (fine_convex _ _ _ _ is_fine f is_face bounded v a is_side) as [left (w & has_w & ?)].
  destruct is_side as (has_v & has_a & _).
  destruct (apart_sym _ _ _ (apart_from_edge f a v c (face_cell _ _ is_face) bounded has_a ltac:(lia) ltac:(lia) to_c))
    as (A & B & right & beyond & z & _ & ?).
  apply (outside_corner A B _ _ _ _ (p w) (p z)); auto; try (apply edges_diverge; auto; lia);
    [|apply beyond; cbn; auto].
  specialize (right v has_v). specialize (beyond v (or_introl eq_refl)). lia.
Qed.

(** Any three neighbours keep their order, by induction over the corners between them. *)
Theorem fine_rotations v a b c : adjacent g v a -> adjacent g v b -> adjacent g v c ->
  cyclic v a b -> cyclic v b c -> fan_out (p v) (p a) (p b) (p c).
Proof.
  set (from_v := fun w => if w <? v then w + n else w).
  remember (Z.to_nat (from_v b - from_v a)) as gap eqn:measure. revert a b measure.
  induction gap as [gap smaller] using lt_wf_ind. intros a b -> to_a to_b to_c first second.
  pose proof (adjacent_range _ _ to_a) as (? & ? & _). pose proof (adjacent_range _ _ to_b) as (_ & ? & _).
  assert (in_order : forall x y, 0 <= x < n -> 0 <= y < n -> x <> v -> cyclic v x y <-> from_v x < from_v y).
  { intros x y. unfold cyclic, from_v. destruct (x <? v) eqn:?, (y <? v) eqn:?; lia. }
  destruct (existsb (fun m => (from_v a <? from_v m) && (from_v m <? from_v b)) (neighbours g v)) eqn:search.
  - apply existsb_exists in search as (m & to_m%in_neighbours & ?). pose proof (adjacent_range _ _ to_m) as (_ & ? & ?).
    assert (cyclic v a m) by (apply in_order; unfold cyclic in *; lia).
    assert (cyclic v m b) by (apply in_order; unfold edge in *; lia).
    apply (fan_out_trans _ _ (p m)); (eapply smaller; [|reflexivity|..]; auto; unfold cyclic in *; lia).
  - apply fan_out_of_corner; auto. intros m to_m [before after]. pose proof (adjacent_range _ _ to_m) as (_ & ? & _).
    apply not_true_iff_false in search. apply search, existsb_exists. exists m. split; [apply in_neighbours, to_m|].
    pose proof (in_order a m). pose proof (in_order m b). unfold cyclic in *. lia.
Qed.

End Rotations.
