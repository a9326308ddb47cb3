(** Theorem 8, as LowerBoundStatement.v has it. *)
From Outerdraw Require Export LowerBounds.FacesAreTiles LowerBounds.Packing LowerBounds.Polygon Graph.Augmentation.

(** Strictly convex polygons that share no point, each with at least k corners, take up room. *)
Lemma polygons_need_area n g p W H (is_drawn : (Z -> Z) -> Prop) k faces : 0 < n -> 43 <= k -> outerplane n g ->
  fits n (fun w => px (p w)) W -> fits n (fun w => py (p w)) H ->
  (forall f, In f faces -> NoDup f /\ k <= Z.of_nat (length f) /\
     exists t, is_drawn t /\ visits t f /\ cycle g t /\ strictly_convex_polygon p t) ->
  ForallOrdPairs (fun f f' => forall t u q, is_drawn t -> is_drawn u -> visits t f -> visits u f' ->
    surrounds p t q -> surrounds p u q -> False) faces ->
  Z.of_nat (length faces) * k ^ 3 <= 1920 * (W * H).
Proof.
  intros some_vertex ? is_outerplane wide high each disjoint.
  destruct (box_is_not_empty n p W H some_vertex wide high). assert (0 < W * H) by nia.
  enough (19 * (Z.of_nat (length faces) * k ^ 3) <= 40 * 912 * (W * H)) by lia.
  apply (packing n p W H some_vertex wide high (fun f q => exists t, is_drawn t /\ visits t f /\ surrounds p t q));
    [lia|..].
  - intros f (distinct & long & t & ? & members & is_cycle & strict)%each.
    destruct (polygon_has_large_triangle g p t f is_cycle strict members distinct ltac:(lia))
      as (a & b & c & positive & large).
    assert (k ^ 3 <= Z.of_nat (length f) ^ 3) by (apply Z.pow_le_mono_l; lia). exists (t a), (t b), (t c).
    split; [auto using (corner_in_range is_outerplane)|]. do 2 (split; [lia|]). intros q inner. exists t.
    do 2 (split; [assumption|]). intros i.
    destruct (strict_polygon_is_convex g p t is_cycle strict i) as [left [j off]].
    apply (left_of_line _ _ _ _ _ _ positive inner); auto. intros equal. rewrite equal in off. clear - off.
    by_coordinates.
  - clear each. induction disjoint as [|f rest apart]; constructor; [|assumption]. revert apart. apply Forall_impl.
    intros f' apart q (t & ? & ? & ?) (u & ? & ? & ?). apply (apart t u q); assumption.
Qed.

Lemma face_has_ends g f : face g f -> exists lo hi, In lo f /\ In hi f /\ within lo hi f.
Proof.
  intros [(w & _ & _ & has_w & _) _].
  destruct (highest (fun w => - w) f) as [->|(lo & ? & least)]; [destruct has_w|].
  destruct (highest (fun w => w) f) as [->|(hi & ? & most)]; [destruct has_w|].
  exists lo, hi. do 2 (split; [assumption|]). intros x member. specialize (least x member).
  specialize (most x member). lia.
Qed.

(** A vertex is between the two ends of at most one of its faces. That settles the bound for small faces. *)
Lemma faces_need_vertices n g m k : 0 <= n -> outerplane n g -> has_faces g m k -> m * (k - 2) <= n.
Proof.
  intros ? is_outerplane (faces & <- & different & each). pose proof (proj2 is_outerplane : nested g) as is_nested.
  pose (is_inner f w := In w f /\ exists lo hi, In lo f /\ In hi f /\ within lo hi f /\ lo < w < hi).
  enough (exists inner, NoDup inner /\ Z.of_nat (length faces) * (k - 2) <= Z.of_nat (length inner) /\
            forall w, In w inner -> exists f, In f faces /\ is_inner f w) as (inner & distinct & ? & own).
  { enough (few : (length inner <= length (range 0 n))%nat) by (apply Nat2Z.inj_le in few;
    rewrite range_length in few; lia).
    apply NoDup_incl_length; [assumption|]. intros w (f & [is_face _]%each & member & _)%own. apply in_range.
    pose proof (face_range n g is_outerplane f is_face w member). lia. }
  induction different as [|f rest differ _ others]; [exists []; split; [constructor|split; [cbn; lia|intros ? []]]|].
  destruct others as (later & ? & ? & own); [intros; apply each; now right|].
  destruct (each f (or_introl eq_refl)) as (is_face & distinct & ?).
  destruct (face_has_ends g f is_face) as (lo & hi & has_lo & has_hi & bounded).
  pose (inner := filter (fun w => (lo <? w) && (w <? hi)) f).
  assert (in_inner : forall w, In w inner <-> In w f /\ lo < w < hi) by (intros; unfold inner; rewrite filter_In;
    intuition lia).
  exists (inner ++ later). split; [|split].
  - apply distinct_app; [apply NoDup_filter, distinct|assumption|].
    intros w [has_w ?]%in_inner (f' & listed & has_w' & lo' & hi' & ? & ? & ? & ?)%own.
    destruct (face_is_visible g is_nested f lo hi) as [top sees]; auto.
    destruct (face_is_visible g is_nested f' lo' hi') as [top' sees']; auto; [apply each; now right|].
    destruct (proj1 (sees w) has_w) as [_ over], (proj1 (sees' w) has_w') as [_ over'].
    pose proof (over _ _ top'). pose proof (over' _ _ top). pose proof (no_crossing g is_nested _ _ _ _ top top').
    assert (lo' = lo /\ hi' = hi) as [-> ->] by lia.
    apply (proj1 (Forall_forall _ _) differ f' listed). intros x. rewrite sees, sees'. reflexivity.
  - assert (few : (length f <= length (lo :: hi :: inner))%nat); [|rewrite app_length; cbn [length] in *; lia].
    apply NoDup_incl_length; [assumption|]. intros w member. pose proof (bounded w member). cbn [In]. rewrite in_inner.
    assert (lo = w \/ hi = w \/ lo < w < hi) by lia. tauto.
  - intros w [[]%in_inner|(f' & ? & ?)%own]%in_app_iff; [exists f; unfold is_inner|exists f']; cbn [In]; eauto 9.
Qed.

(** Each large face is a tile, and different tiles share no point. *)
Theorem theorem8 : theorem8_for internally_strictly_convex_drawing 1920.
Proof.
  intros n g m k ? ? is_outerplane many p width height [is_planar lined] wide high. destruct (Z_lt_dec k 43).
  { pose proof (points_fit n p width height ltac:(lia) wide high (vertices_apart _ _ _ is_planar)).
    pose proof (faces_need_vertices n g m k ltac:(lia) is_outerplane many). destruct many as (faces & <- & _).
    assert (small : k ^ 3 <= 1920 * (k - 2)).
    { destruct (Z_le_dec k 24); [assert (square : k * k <= 24 * 24)|assert (square : k * k <= 42 * 42)];
        try (apply Z.square_le_mono_nonneg; lia); apply (Z.mul_le_mono_nonneg_l _ _ k) in square; lia. }
    apply (Z.mul_le_mono_nonneg_l _ _ (Z.of_nat (length faces))) in small; lia. }
  destruct many as (faces & <- & different & each).
  pose proof (strict_polygon_is_convex g p) as is_convex.
  apply (polygons_need_area n g p width height (tile strictly_convex_polygon n g p)); auto; try lia.
  - intros f (is_face & ? & ?)%each.
    destruct (face_is_tile is_outerplane is_planar is_convex lined f is_face) as (t & own & ?).
    do 2 (split; [assumption|]). exists t. do 2 (split; [assumption|]). split; apply own.
  - clear each. induction different as [|f rest other]; constructor; [|assumption]. revert other. apply Forall_impl.
    intros f' differ t u q one two members members' ? ?. apply differ. intros w. rewrite (members w), (members' w).
    split; intros [j <-]; eapply (overlapping_tiles is_outerplane is_planar is_convex); eassumption.
Qed.
