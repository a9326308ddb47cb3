(** Theorem 8, as LowerBoundStatement.v has it. *)
From Outerdraw Require Export LowerBounds.FacesAreTiles LowerBounds.Packing LowerBounds.Polygon.

(** Strictly convex polygons that share no point, each with at least k corners, take up room. *)
Lemma polygons_need_area n g p W H (is_drawn : (Z -> Z) -> Prop) k faces : 0 < n -> 0 <= k -> outerplane n g ->
  fits n (fun w => px (p w)) W -> fits n (fun w => py (p w)) H ->
  (forall f, In f faces -> NoDup f /\ k <= Z.of_nat (length f) /\
     exists t, is_drawn t /\ visits t f /\ cycle g t /\ strictly_convex_polygon p t) ->
  ForallOrdPairs (fun f f' => forall t u q, is_drawn t -> is_drawn u -> visits t f -> visits u f' ->
    surrounds p t q -> surrounds p u q -> False) faces ->
  Z.of_nat (length faces) * k ^ 3 <= 75000 * (W * H).
Proof.
  intros some_vertex ? is_outerplane wide high each disjoint.
  destruct (box_is_not_empty n p W H some_vertex wide high). assert (0 < W * H) by nia.
  enough (11 * (Z.of_nat (length faces) * k ^ 3) <= 100 * 8192 * (W * H)) by lia.
  apply (packing n p W H some_vertex wide high (fun f q => exists t, is_drawn t /\ visits t f /\ surrounds p t q));
    [lia|..].
  - intros f (distinct & long & t & ? & members & is_cycle & strict)%each.
    destruct (polygon_has_large_triangle g p t f is_cycle strict members distinct) as (a & b & c & positive & large).
    assert (k ^ 3 <= Z.of_nat (length f) ^ 3) by (apply Z.pow_le_mono_l; lia). exists (t a), (t b), (t c).
    split; [auto using (corner_in_range is_outerplane)|]. do 2 (split; [lia|]). intros q inner. exists t.
    do 2 (split; [assumption|]). intros i.
    destruct (strict_polygon_is_convex g p t is_cycle strict i) as [left [j off]].
    apply (left_of_line _ _ _ _ _ _ positive inner); auto. intros equal. rewrite equal in off. clear - off.
    by_coordinates.
  - clear each. induction disjoint as [|f rest apart]; constructor; [|assumption]. revert apart. apply Forall_impl.
    intros f' apart q (t & ? & ? & ?) (u & ? & ? & ?). apply (apart t u q); assumption.
Qed.

(** Each large face is a tile, and different tiles share no point. *)
Theorem theorem8 : theorem8_for internally_strictly_convex_drawing 75000.
Proof.
  intros n g m k ? ? is_outerplane (faces & <- & different & each) p width height [is_planar lined] wide high.
  pose proof (strict_polygon_is_convex g p) as is_convex.
  apply (polygons_need_area n g p width height (tile strictly_convex_polygon n g p)); auto; try lia.
  - intros f (is_face & ? & ?)%each.
    destruct (face_is_tile is_outerplane is_planar is_convex lined f is_face) as (t & own & ?).
    do 2 (split; [assumption|]). exists t. do 2 (split; [assumption|]). split; apply own.
  - clear each. induction different as [|f rest other]; constructor; [|assumption]. revert other. apply Forall_impl.
    intros f' differ t u q one two members members' ? ?. apply differ. intros w. rewrite (members w), (members' w).
    split; intros [j <-]; eapply (overlapping_tiles is_outerplane is_planar is_convex); eassumption.
Qed.
