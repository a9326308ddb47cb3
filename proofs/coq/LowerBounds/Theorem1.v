(** Theorem 1, as LowerBoundStatement.v has it. In a convex drawing, the triangles keep the inner cycle strictly
    convex. *)
From Coq Require Lqa.
From Outerdraw Require Export LowerBounds.Families LowerBounds.Theorem8.

(** A point on the line of a triangle's side, and not beyond the other two, is on that side. *)
Lemma on_the_base (a m b x : point) : 0 < turn a m b -> 0 <= turn a m x -> 0 <= turn m b x -> turn a b x = 0 -> x = a \/
  x = b \/ between a b x.
Proof.
  intros positive first second on_line.
  assert (total : turn a m b = turn a m x + turn m b x - turn a b x) by (unfold turn; ring).
  assert (across : turn a m b * (px x - px a) = turn a m x * (px b - px a) - turn a b x * (px m - px a))
    by (unfold turn; ring).
  assert (up : turn a m b * (py x - py a) = turn a m x * (py b - py a) - turn a b x * (py m - py a))
    by (unfold turn; ring).
  rewrite on_line in *. assert (part : 0 <= turn a m x <= turn a m b) by lia. revert positive part across up.
  generalize (turn a m b) (turn a m x). clear.
  intros whole t ? ? ? ?. destruct a as [ax ay], b as [bx b_y], x as [xx xy]. cbn [px py] in *.
  destruct (Z.eq_dec t 0) as [->|]; [left; f_equal; nia|right].
  destruct (Z.eq_dec t whole) as [->|]; [left; f_equal; nia|right]. exists (t # Z.to_pos whole).
  unfold Qlt, Qeq. cbn -[Z.mul Z.to_pos Z.add Z.opp Pos.mul]. rewrite !Pos2Z.inj_mul, Z2Pos.id by lia. lia.
Qed.

Lemma triangle_is_face g a b c : (forall w, ~ adjacent g w w) -> cyclic a b c -> adjacent g a b -> adjacent g b c ->
  adjacent g a c ->
  face g [a; b; c].
Proof.
  intros no_loop order ? ? ?. assert (sides : forall x y z, (forall w, In w [a; b; c] <-> w = x \/ w = y \/ w = z) ->
      cyclic x y z -> side [a; b; c] x y).
  { clear. intros x y z members ?. unfold side. setoid_rewrite members. clear members. unfold cyclic in *.
    repeat split; intros; lia. }
  assert (side [a; b; c] a b /\ side [a; b; c] b c /\ side [a; b; c] c a) as (? & ? & ?).
  { split; [|split]; [apply (sides a b c)|apply (sides b c a)|apply (sides c a b)]; clear - order; unfold cyclic in *;
      cbn; intros; lia. }
  split; [destruct order as [|[|]]; [exists a, b, c|exists b, c, a|exists c, a, b]; cbn; auto 8|].
  intros x y [<-|[<-|[<-|[]]]] [<-|[<-|[<-|[]]]]; split; auto using adjacent_sym;
    solve [intros []%no_loop|intros [(_ & _ & [] & _)|(_ & _ & [] & _)]; reflexivity].
Qed.

Section Crown.
Variable k : Z.
Hypothesis large : 3 <= k.
Let follows (i next : Z) : Prop := (0 <= i < k - 1 /\ next = 2 * i + 2) \/ (i = k - 1 /\ next = 0).

Lemma in_crown a b : In (a, b) (crown k) <-> exists i next, follows i next /\
  ((a = 2 * i /\ b = 2 * i + 1) \/ (a = 2 * i + 1 /\ b = next) \/ (a = 2 * i /\ b = next)).
Proof.
  unfold crown, follows. rewrite in_flat_map. cbv zeta. cbn [In]. setoid_rewrite in_range.
  setoid_rewrite pair_equal_spec. split.
  - intros (i & ? & ?). exists i, (if i =? k - 1 then 0 else 2 * i + 2). destruct (Z.eqb_spec i (k - 1)); lia.
  - intros (i & next & ? & ?). exists i. destruct (Z.eqb_spec i (k - 1)); lia.
Qed.

Lemma crown_is_outerplane : outerplane (2 * k) (crown k).
Proof.
  split; [intros a b [(i & next & ?)%in_crown|(i & next & ?)%in_crown]; unfold follows in *; lia|].
  assert (upwards : forall a b, edge (crown k) a b -> 0 <= a /\ b < 2 * k /\
      (b = a + 1 \/ (a = 0 /\ 2 * k - 2 <= b) \/ (a = 2 * (a / 2) /\ b = a + 2))).
  { intros a b [? [(i & next & ?)%in_crown|(i & next & ?)%in_crown]]; unfold follows in *; Z.div_mod_to_equations;
      lia. }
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
  - intros (i & -> & ?). split; [apply in_evens; exists i; lia|].
    split; [apply in_evens; exists (b / 2); Z.div_mod_to_equations; lia|].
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

(** The edges between even vertices, each with the tip of its triangle. *)
Lemma tip_of_side a b : side evens a b -> exists tip, ~ In tip evens /\ face (crown k) [a; tip; b] /\
  side (range 0 (2 * k)) a tip /\ side (range 0 (2 * k)) tip b.
Proof.
  intros (i & -> & next)%sides_of_evens. exists (2 * i + 1). split; [intros (j & ?)%in_evens; lia|]. split.
  - apply triangle_is_face; try (left; apply in_crown; exists i, b; auto; fail);
      [intros w ?%crown_is_outerplane; lia|unfold cyclic, follows in *; lia].
  - unfold side, cyclic, follows in *. setoid_rewrite in_range. repeat split; intros; lia.
Qed.

Lemma edges_of_crown a b : adjacent (crown k) a b ->
  In a evens /\ In b evens \/ side (range 0 (2 * k)) a b \/ side (range 0 (2 * k)) b a.
Proof.
  revert a b. enough (half : forall a b, In (a, b) (crown k) -> In a evens /\ In b evens \/ side (range 0 (2 * k)) a b)
    by (intros a b [?%half|?%half]; tauto).
  intros a b (i & next & step & [|[|[-> ->]]])%in_crown; [right..|left].
  1, 2: unfold side, cyclic, follows in *; setoid_rewrite in_range; repeat split; intros; lia.
  assert (side evens (2 * i) next) as (? & ? & _) by (apply sides_of_evens; eauto). auto.
Qed.

Section Drawing.
Variable p : drawing.
Hypothesis is_convex : convex_drawing (2 * k) (crown k) p.
Variable inner : Z -> Z.
Hypothesis inner_tile : tile convex_polygon (2 * k) (crown k) p inner.
Hypothesis inner_visits : visits inner evens.

Let is_planar := proj1 (proj1 is_convex).
Let inner_cycle := tile_cycle _ _ _ _ _ inner_tile.
Let on_rim a b := side (range 0 (2 * k)) a b \/ side (range 0 (2 * k)) b a.

(** A triangle cannot be folded into the inner face, since the two have no third vertex in common. *)
Lemma tip_is_outside i : exists tip, 0 <= tip < 2 * k /\ on_rim (inner i) tip /\ on_rim tip (inner (i + 1)) /\
  0 < turn (p (inner i)) (p tip) (p (inner (i + 1))).
Proof.
  set (a := inner i). set (b := inner (i + 1)). pose proof (visited _ _ i inner_visits) as has_a.
  pose proof (visited _ _ (i + 1) inner_visits) as has_b. pose proof (proj1 inner_cycle i) as joined.
  fold a b in has_a, has_b, joined.
  assert (exists tip f, ~ In tip evens /\ face (crown k) f /\ same f [a; tip; b] /\ on_rim a tip /\ on_rim tip b)
    as (tip & f & odd & is_face & three & rising & ?).
  { apply evens_are_a_face in joined as [is_side|is_side]; [..|assumption|assumption];
      destruct (tip_of_side _ _ is_side) as (tip & ? & ? & ? & ?); [exists tip, [a; tip; b]|exists tip, [b; tip; a]];
      unfold on_rim, same; cbn [In]; intuition. }
  destruct (face_is_tile crown_is_outerplane is_planar (fun _ _ own => own) (proj2 (proj1 is_convex)) f is_face)
    as (t & own & members).
  assert (corners : forall w, (exists l, t l = w) <-> a = w \/ tip = w \/ b = w)
    by (intros w; rewrite <- (members w), (three w); cbn; tauto).
  exists tip. split; [apply in_range; destruct rising as [is_side|is_side]; apply is_side|].
  do 2 (split; [assumption|]).
  destruct (proj2 (corners a)) as [x at_a], (proj2 (corners b)) as [y at_b]; auto. rewrite <- at_a, <- at_b in joined.
  apply (tile_has_no_chord crown_is_outerplane is_planar (fun _ _ own => own) t x y own) in joined as [next|next].
  - destruct (tiles_on_one_side crown_is_outerplane is_planar (fun _ _ own => own) t inner x i)
      as (l & m & shared & ? & ?);
      auto; [fold b; congruence|].
    destruct (proj1 (corners (inner m))) as [|[->|]]; eauto; try (subst a b; congruence).
    destruct odd. apply visited, inner_visits.
  - destruct (tile_shape _ _ _ _ _ own y) as [_ [l left]]. rewrite <- next, at_a, at_b in left.
    destruct (proj1 (corners (t l))) as [is|[is|is]]; eauto; rewrite <- is in left; clear - left; by_coordinates.
Qed.

(** No edge of the inner face is on the outer boundary, and so that is the whole circle. *)
Lemma rim_is_outer : forall a b, on_rim a b ->
  (forall w, 0 <= w < 2 * k -> 0 <= turn (p a) (p b) (p w)) \/
    (forall w, 0 <= w < 2 * k -> 0 <= turn (p b) (p a) (p w)).
Proof.
  destruct (proj2 is_convex) as (outer & is_cycle & holds_all).
  destruct (cycle_runs_round is_cycle _ crown_is_outerplane) as (forwards & c & round).
  pose (is_outer a b := adjacent (crown k) a b /\ forall w, 0 <= w < 2 * k -> 0 <= turn (p a) (p b) (p w)).
  assert (sides : forall a b, side c a b -> is_outer a b \/ is_outer b a).
  { intros a b is_side.
    destruct forwards; [left|right]; apply (runs_along _ _ _ _ _ round) in is_side as (i & <- & <-);
      (split; [apply is_cycle|apply holds_all]). }
  assert (no_inner : forall a b, is_outer a b -> on_rim a b).
  { intros a b [joined left]. destruct (edges_of_crown a b joined) as [[[i <-]%inner_visits [j <-]%inner_visits]|];
      [exfalso|assumption].
    apply (tile_has_no_chord crown_is_outerplane is_planar (fun _ _ own => own) inner i j inner_tile)
      in joined as [next|next]; rewrite next in left.
    - destruct (tip_is_outside i) as (tip & right%left & _ & _ & beyond). clear - right beyond. by_coordinates.
    - destruct (tile_shape _ _ _ _ _ inner_tile j) as [_ [l off]].
      specialize (left _ (corner_in_range crown_is_outerplane inner l inner_cycle)). rewrite turn_swap in left. lia. }
  pose proof (visits_three is_cycle c (proj1 round)) as three.
  assert (on_circle : forall w, In w c -> In w (range 0 (2 * k)))
    by (intros w [i <-]%round; apply in_range, (corner_in_range crown_is_outerplane), is_cycle).
  assert (onwards : forall a b, In a c -> side (range 0 (2 * k)) a b -> side c a b).
  { intros a b has_a step. destruct (side_from c a (if a =? outer 0 then outer 1 else outer 0)) as [next out];
      [assumption|destruct (a =? _); apply visited, round|
       pose proof (three_in_a_row is_cycle 0); destruct (Z.eqb_spec a (outer 0)); cbn in *; lia|].
    assert (on_rim a next) as [forth|back] by (destruct (sides _ _ out) as [?%no_inner|?%no_inner]; unfold on_rim in *;
        tauto).
    - rewrite (side_out_unique _ _ _ _ step forth). assumption.
    - destruct (side_one_way c a next three out). destruct out as (? & ? & _), back as (_ & _ & ? & ?).
      repeat split; auto. }
  assert (all : forall w, In w (range 0 (2 * k)) -> In w c).
  { pose proof (visited _ _ 0 (proj1 round)) as first.
    apply (side_induction _ (fun w => In w c) (outer 0)); auto. intros x y step has_x. apply (onwards x y has_x step). }
  intros a b [step|step]; (apply onwards, sides in step; [unfold is_outer in step; tauto|apply all, step]).
Qed.

(** A vertex on the line of an inner edge, beyond one of its ends, would be outside an edge to the tip. *)
Lemma inner_is_strict : strictly_convex_polygon p inner.
Proof.
  intros i j ? ?. pose proof (proj1 (tile_shape _ _ _ _ _ inner_tile i) j).
  enough (turn (p (inner i)) (p (inner (i + 1))) (p (inner j)) <> 0) by lia. intros on_line.
  pose proof (fun l => corner_in_range crown_is_outerplane inner l inner_cycle) as is_vertex.
  destruct (tip_is_outside i) as (tip & _ & one%rim_is_outer & other%rim_is_outer & beyond).
  destruct one as [one|wrong]; [|specialize (wrong _ (is_vertex (i + 1))); clear - wrong beyond; by_coordinates].
  destruct other as [other|wrong]; [|specialize (wrong _ (is_vertex i)); clear - wrong beyond; by_coordinates].
  destruct (on_the_base _ _ _ (p (inner j)) beyond) as [equal|[equal|in_edge]]; auto;
    try (apply (vertices_apart _ _ _ is_planar) in equal; auto).
  apply (vertices_off_edges _ _ _ is_planar) in in_edge; auto. apply inner_cycle.
Qed.
End Drawing.

Lemma crown_needs_area : needs_area (2 * k) (convex_drawing (2 * k) (crown k)) ((2 * k) ^ 3) 15360.
Proof.
  intros p width height is_convex wide high. pose proof is_convex as [[is_planar lined] _]. destruct (Z_lt_dec k 43).
  { pose proof (points_fit (2 * k) p width height ltac:(lia) wide high (vertices_apart _ _ _ is_planar)).
    assert (k * k <= 42 * 42) by nia. nia. }
  destruct (face_is_tile crown_is_outerplane is_planar (fun _ _ own => own) lined _ evens_are_a_face)
    as (t & own & members).
  enough (Z.of_nat (length [evens]) * k ^ 3 <= 1920 * (width * height)) by (cbn [length] in *; lia).
  apply (polygons_need_area (2 * k) (crown k) p width height (fun _ => True));
    auto using crown_is_outerplane; try lia; [|repeat constructor].
  intros f [<-|[]]. split; [apply distinct_map; [lia|apply range_distinct]|].
  split; [unfold evens; rewrite map_length, range_length; lia|]. exists t. do 2 (split; [auto|]).
  split; [apply own|exact (inner_is_strict p is_convex t own members)].
Qed.
End Crown.

Theorem theorem1 : theorem1_for convex_drawing crown 15360.
Proof.
  intros k large n. split; [apply crown_is_outerplane, large|]. split; [|apply crown_needs_area, large].
  assert (onwards : forall a b, 0 <= a < n -> (b = a + 1 /\ b < n) \/ (a = n - 1 /\ b = 0) -> In (a, b) (crown k)).
  { intros a b ? ?. apply in_crown; [assumption|]. exists (a / 2), (if a / 2 =? k - 1 then 0 else 2 * (a / 2) + 2).
    destruct (Z.eqb_spec (a / 2) (k - 1)); Z.div_mod_to_equations; lia. }
  intros a b (? & ? & ?). pose proof (onwards a b). pose proof (onwards b a).
  assert (cases : ((b = a + 1 /\ b < n) \/ (a = n - 1 /\ b = 0)) \/ ((a = b + 1 /\ a < n) \/ (b = n - 1 /\ a = 0)))
    by lia. destruct cases; [left|right]; auto.
Qed.
