(** The geometry of tiles: a tile has no chord, and two tiles that overlap have the same vertices. All follows from
    one fact, that a segment which leaves a convex polygon does so through one of its sides. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Geometry.Segments LowerBounds.Cycles.

Lemma strict_polygon_is_convex g p v : cycle g v -> strictly_convex_polygon p v -> convex_polygon p v.
Proof.
  intros is_cycle strict i. split; [|exists (i + 1 + 1); pose proof (three_in_a_row is_cycle i); apply strict; lia].
  intros j. destruct (Z.eq_dec (v j) (v i)) as [->|]; [by_coordinates|].
  destruct (Z.eq_dec (v j) (v (i + 1))) as [->|]; [by_coordinates|]. apply Z.lt_le_incl, strict; assumption.
Qed.

Section Polygon.
Context {g : graph} {p : drawing} {v : Z -> Z}.
Hypothesis is_cycle : cycle g v.
Hypothesis is_convex : convex_polygon p v.

Notation depth i q := (qturn (p (v i)) (p (v (i + 1))) q).

Lemma corner_depth i j : (0 <= depth i (p (v j)))%Q.
Proof. apply turn_signs, is_convex. Qed.

(** A point of the polygon on the line of a side is on some side: we walk along that line until we pass the point. *)
Lemma on_boundary z start : (forall i, 0 <= depth i z)%Q -> (depth start z == 0)%Q ->
  exists i, on_segment (p (v i)) (p (v (i + 1))) z.
Proof.
  intros within on_z. destruct (is_convex start) as [_ [far off_line%turn_signs]].
  pose proof (corner_depth start) as left. pose proof (end_is_ahead _ _ _ off_line) as long.
  set (a := rational (p (v start))) in *. set (b := rational (p (v (start + 1)))) in *. set (goal := exists i, _).
  assert (ends : (qturn a b a == 0 /\ qturn a b b == 0 /\ ahead a b a == 0)%Q) by (unfold qturn, ahead; lra).
  assert (passed : forall i, let x := p (v i) in let y := p (v (i + 1)) in
            (qturn a b x == 0 /\ ahead a b x < ahead a b z -> qturn a b y == 0)%Q /\
            (qturn a b y == 0 /\ ahead a b z < ahead a b y -> qturn a b x == 0)%Q).
  { intros i x y. pose proof (qturn_along a b x y z) as identity.
    assert (0 <= qturn x y z /\ 0 <= qturn a b x /\ 0 <= qturn a b y)%Q as (? & ? & ?) by (subst x y; auto).
    assert (0 <= ahead a b b * qturn x y z)%Q by (clear identity; nra).
    split; intros [on_line ?]; rewrite on_line, on_z in identity; nra. }
  destruct (Qlt_le_dec 0 (ahead a b z)).
  - pose (P w := (qturn a b (p w) == 0 /\ ahead a b (p w) < ahead a b z)%Q).
    enough (P (v far) \/ goal) as [[? _]|] by (assumption || lra).
    apply (round_induction is_cycle (fun w _ => P w \/ goal) start); [left; unfold P; fold a; lra|].
    intros i [before|]; [|auto]. pose proof (proj1 (passed i) before). unfold P in *.
    destruct (Qlt_le_dec (ahead a b (p (v (i + 1)))) (ahead a b z)); [auto|].
    right. exists i. apply (in_order_on_line a b); lra.
  - pose (P w := (qturn a b (p w) == 0 /\ ahead a b z < ahead a b (p w))%Q).
    apply (round_induction is_cycle (fun w _ => P w -> goal) far) with (j := start + 1);
      [intros [? _]; lra| |unfold P; fold b; lra].
    intros i earlier beyond. pose proof (proj2 (passed i) beyond). unfold P in *.
    destruct (Qlt_le_dec (ahead a b z) (ahead a b (p (v i)))); [auto|]. exists i. apply (in_order_on_line a b); lra.
Qed.

(** The segment from q towards r starts inside the polygon. *)
Definition heads_inside (q r : qpoint) : Prop := forall i, (0 <= depth i q /\ (0 < depth i q \/ 0 < depth i r))%Q.

Lemma heads_inside_from_inside q r : surrounds p v q -> heads_inside q r.
Proof. intros inner i. specialize (inner i). lra. Qed.

(** From a side, a segment towards a point on that side's left starts inside. *)
Lemma heads_inside_from_side i q (c : point) : between (p (v i)) (p (v (i + 1))) q ->
  0 < turn (p (v i)) (p (v (i + 1))) c -> heads_inside q c.
Proof.
  intros on_side left l. destruct (between_left _ _ _ _ _ on_side (corner_depth l i) (corner_depth l (i + 1)))
    as [? strictly]. split; [assumption|].
  destruct (is_convex l) as [corners [far off_line]]. pose proof (proj1 (is_convex i) far) as far_left.
  pose proof (corners i) as one. pose proof (corners (i + 1)) as other. clear corners on_side.
  revert left off_line far_left one other strictly.
  generalize (p (v l)) (p (v (l + 1))) (p (v i)) (p (v (i + 1))) (p (v far)). intros x y a b d. intros.
  destruct (Z_lt_dec 0 (turn x y a)) as [?%turn_signs|]; [auto|].
  destruct (Z_lt_dec 0 (turn x y b)) as [?%turn_signs|]; [auto|]. right. apply turn_signs.
  assert (dependent : turn a b d * turn x y c =
            turn a b c * turn x y d - turn b c d * turn x y a + turn a c d * turn x y b) by (unfold turn; ring).
  replace (turn x y a) with 0 in dependent by lia. replace (turn x y b) with 0 in dependent by lia.
  clear - dependent left off_line far_left. nia.
Qed.

Lemma towards_corner q j z : heads_inside q (p (v j)) -> between q (p (v j)) z -> surrounds p v z.
Proof. intros start on_way i. apply (between_left _ _ _ _ _ on_way); try apply start. apply corner_depth. Qed.

Lemma way_out q r : heads_inside q r -> surrounds p v r \/
  exists z i, (coincide z r \/ between q r z) /\ on_segment (p (v i)) (p (v (i + 1))) z.
Proof.
  intros start. destruct (edges_listed is_cycle) as [places met].
  destruct (first_zero (fun i => depth i q) (fun i => depth i r) places (fun i _ => start i))
    as [inner|(t & ? & safe & side & zero)]; [left|right].
  - intros j. destruct (met j) as (i & ? & <- & <-). auto.
  - destruct (on_boundary (part_way q r t) side) as [i on_side]; [|rewrite qturn_part_way; assumption|].
    { intros j. destruct (met j) as (i & ? & <- & <-). rewrite qturn_part_way. auto. }
    exists (part_way q r t), i. split; [|assumption].
    destruct (Qeq_dec t 1) as [whole|]; [left; split; cbn; rewrite whole; ring|right; apply part_way_between; lra].
Qed.
End Polygon.

Section Drawing.
Context {n : Z} {g : graph} {p : drawing}.
Hypothesis is_outerplane : outerplane n g.
Hypothesis is_planar : planar n g p.

Lemma end_in_range a b : adjacent g a b -> 0 <= a < n /\ 0 <= b < n.
Proof. split; eapply is_outerplane; eauto using adjacent_sym. Qed.

Lemma corner_in_range v i : cycle g v -> 0 <= v i < n.
Proof. intros [joined _]. apply (end_in_range _ _ (joined i)). Qed.

Lemma edge_meets_itself a b x y z : adjacent g a b -> adjacent g x y -> between (p a) (p b) z ->
  on_segment (p x) (p y) z -> (a = x /\ b = y) \/ (a = y /\ b = x).
Proof.
  intros one other inner. destruct (end_in_range _ _ other).
  intros [at_end|[at_end|]]; [..|eapply edges_apart; eauto];
    apply (between_coincide _ _ _ _ at_end), (vertices_off_edges _ _ _ is_planar) in inner; tauto.
Qed.

(** On the way from inside an empty polygon to a vertex that is no corner, one meets a side. *)
Lemma way_to_vertex v q w : cycle g v -> convex_polygon p v -> 0 <= w < n -> ~ surrounds p v (p w) ->
  @heads_inside p v q (p w) ->
  (exists i, v i = w) \/ exists z i, between q (p w) z /\ on_segment (p (v i)) (p (v (i + 1))) z.
Proof.
  intros is_cycle is_convex has_w outside start.
  destruct (way_out is_cycle is_convex _ _ start) as [|(z & i & [at_w|] & on_side)]; [contradiction|left|eauto].
  assert (corner : forall j, coincide z (p (v j)) -> exists i, v i = w).
  { intros j at_corner. exists j. apply is_planar; auto using corner_in_range.
    apply coincide_points. unfold coincide in *. lra. }
  destruct on_side as [|[|inner%(between_coincide _ _ _ _ at_w)]]; eauto.
  apply (vertices_off_edges _ _ _ is_planar) in inner; [contradiction|apply is_cycle|assumption].
Qed.

Context {shape : drawing -> (Z -> Z) -> Prop}.
Hypothesis shape_is_convex : forall v, cycle g v -> shape p v -> convex_polygon p v.
Notation tile := (tile shape n g p).

Lemma tile_is_convex t : tile t -> convex_polygon p t.
Proof. intros is_tile. apply shape_is_convex; apply is_tile. Qed.

Lemma tile_is_empty t a b z : tile t -> adjacent g a b -> on_segment (p a) (p b) z -> ~ surrounds p t z.
Proof.
  intros is_tile joined on_edge inner. destruct (end_in_range _ _ joined) as [has_a has_b].
  destruct on_edge as [at_end|[at_end|]]; [..|eapply no_edge_in_tile; eauto];
    [apply (no_vertex_in_tile _ _ _ _ _ is_tile a has_a)|apply (no_vertex_in_tile _ _ _ _ _ is_tile b has_b)];
    intros i; rewrite <- (qturn_coincide _ _ _ _ at_end); apply inner.
Qed.

(** The middle of a chord would be inside the tile, or on a side. *)
Theorem tile_has_no_chord t i j : tile t -> adjacent g (t i) (t j) -> t j = t (i + 1) \/ t i = t (j + 1).
Proof.
  intros is_tile joined. pose proof (tile_is_convex t is_tile) as is_convex. pose proof (tile_cycle _ _ _ _ _ is_tile)
    as is_cycle. destruct (middle (p (t i)) (p (t j))) as [z inner].
  enough (~ (t j <> t (i + 1) /\ t i <> t (j + 1))) by lia. intros chord.
  apply (no_edge_in_tile _ _ _ _ _ is_tile _ _ z joined inner).
  pose proof (fun l => proj1 (between_left _ _ _ _ _ inner (corner_depth is_convex l i) (corner_depth is_convex l j)))
    as within.
  intros l. destruct (Qle_lt_or_eq _ _ (within l)) as [|zero]; [assumption|exfalso].
  destruct (on_boundary is_cycle is_convex z l within) as [m on_side]; [lra|].
  apply (edge_meets_itself _ _ _ _ _ joined (proj1 is_cycle m) inner) in on_side.
  rewrite (same_next is_cycle i m), (same_next is_cycle j m) in on_side. lia.
Qed.

Lemma corner_is_shared t u q j : tile t -> tile u ->
  @heads_inside p t q (p (u j)) -> @heads_inside p u q (p (u j)) -> exists i, t i = u j.
Proof.
  intros one other into_t into_u. pose proof (corner_in_range u j (tile_cycle _ _ _ _ _ other)) as has_corner.
  destruct (way_to_vertex t q (u j)) as [|(z & i & on_way & on_side)]; auto using tile_is_convex; try now apply one.
  apply (tile_is_empty u) in on_side; [|assumption|apply one].
  destruct on_side. exact (towards_corner (tile_is_convex u other) q j z into_u on_way).
Qed.

(** On its way from a common point to a corner of u, a segment stays inside u, and so meets no side of t. *)
Theorem overlapping_tiles t u q : tile t -> tile u -> surrounds p t q -> surrounds p u q ->
  forall j, exists i, t i = u j.
Proof. intros one other ? ? j. apply (corner_is_shared t u q); auto using heads_inside_from_inside. Qed.

(** Two tiles on the same side of an edge have a third vertex in common. *)
Theorem tiles_on_one_side t u i j : tile t -> tile u -> t i = u j -> t (i + 1) = u (j + 1) ->
  exists l m, t l = u m /\ u m <> u j /\ u m <> u (j + 1).
Proof.
  intros one other start stop. destruct (tile_is_convex u other j) as [_ [m left]].
  destruct (middle (p (u j)) (p (u (j + 1)))) as [q inner].
  destruct (corner_is_shared t u q m one other) as [l shared].
  - apply (heads_inside_from_side (tile_is_convex t one) i); rewrite start, stop; assumption.
  - apply (heads_inside_from_side (tile_is_convex u other) j); assumption.
  - exists l, m. split; [assumption|]. split; intros equal; rewrite equal in left; by_coordinates.
Qed.
End Drawing.
