(** T1, T2, S1 and S2, and why subgraphs that have them do not meet around a face. *)
From Outerdraw Require Export Theorem15.Polygon Theorem15.Draw.

Section Wedges.
Variables (g : graph) (p : drawing).

Definition T1 (lo hi a b : Z) : Prop := py (p lo) - py (p hi) = 1 /\ a <= px (p lo) - px (p hi) <= b.
Definition S1 (lo hi : Z) (own : sigma) : Prop := py (p hi) - py (p lo) = rise own /\ px (p hi) - px (p lo) = run own.

(** The other vertices are right of each line of slope 1/a or steeper that has u and v on its right, and left of
    each line through v of slope 1/b or flatter. *)
Definition S2 (lo hi a b : Z) : Prop := forall t w, lo < w < hi ->
  let nearest := Z.min (form t (p lo)) (form t (p hi)) in
  (t <= 2 * a -> nearest <= form t (p w)) /\ (t < 2 * a -> nearest < form t (p w)) /\
    (2 * b <= t -> form t (p w) < form t (p lo)).

(** The region of a top drawing has a reflex corner at v, which the faces at u must pass on the left. *)
Definition T2 (lo hi a b : Z) : Prop := S2 lo hi a b /\
  forall t x w, edge g x hi -> lo <= x -> visible g x hi w -> lo < w < hi -> form t (p lo) <= form t (p hi) ->
    form t (p w) < form t (p hi).

(** Any two faces or outer edges are parted. For one with itself, that is strict convexity. *)
Definition tiled (lo hi : Z) : Prop := forall x y x' y', edge g x y -> edge g x' y' -> lo <= x -> y <= hi -> lo <= x' ->
  y' <= hi ->
  parted p (visible g x y) (visible g x' y').

Section Face.
Context {lo hi m c} (rim : has_corners g lo hi m c) {tops width is_top own} (shape :
    polygon (fun j => p (c j)) m tops width is_top own).
(** The subgraphs' intervals. *)
Variables (from to : Z -> Z).
Hypothesis in_turn : forall i j, 0 <= i <= j -> j < m -> from i <= from j <= to j /\ (i < j -> to i < from j).
Hypothesis top_drawings : forall j, 0 <= j < tops ->
  2 * from j <= width j <= 2 * to j /\ T2 (c (j + 1)) (c j) (from j) (to j).
Hypothesis side_drawings : forall j, tops <= j < m -> width j < 2 * from tops /\ S2 (c (j + 1)) (c j) (from j) (to j).
Let counts := some_of_each _ _ _ _ _ _ shape.

Lemma subgraph_region j : 0 <= j < m -> S2 (c (j + 1)) (c j) (from j) (to j).
Proof. intros. destruct (Z_lt_le_dec j tops); [apply top_drawings|apply side_drawings]; lia. Qed.

Lemma face_in_position : in_position p (visible g lo hi).
Proof.
  pose proof rim as [? _ _ _ sees]. apply (position_of_three _ _ (c m) (c 1) (c 0)); try (apply sees; lia).
  - pose proof (corners_fall rim 0 1). pose proof (corners_fall rim 1 m). lia.
  - intros x y z (l & ? & ->)%(visible_is_corner rim) (j & ? & ->)%(visible_is_corner rim)
      (i & ? & ->)%(visible_is_corner rim) ?.
    pose proof (corners_fall rim j i). pose proof (corners_fall rim l j).
    pose proof (polygon_is_convex shape i j l ltac:(lia) ltac:(lia)) as right_turn. cbv beta in right_turn.
    clear - right_turn. by_coordinates.
Qed.

(** The whole has S2, for slopes that enclose those of its subgraphs. *)
Lemma keeps_region a b : a <= from 0 -> to (m - 1) <= b -> S2 lo hi a b.
Proof.
  intros ? ? t w ?. pose proof counts. pose proof rim as [_ first last _ _].
  destruct (top_drawings 0) as [? _], (top_drawings (tops - 1)) as [? _], (side_drawings (m - 1)) as [? _]; try lia.
  assert (at_corner : forall j, 0 < j < m -> let nearest := Z.min (form t (p lo)) (form t (p hi)) in
            (t <= 2 * a -> nearest <= form t (p (c j))) /\ (t < 2 * a -> nearest < form t (p (c j))) /\
              (2 * b <= t -> form t (p (c j)) < form t (p lo))).
  { intros j ?. rewrite <- first, <- last. pose proof (in_turn (tops - 1) (m - 1)). pose proof (in_turn tops (m - 1)).
    pose proof (right_of_steep shape t j). pose proof (left_of_flat shape t j). cbv beta zeta in *. lia. }
  destruct (corner_or_under rim w) as [(j & ? & ->)|(j & ? & inner)]; [lia| |].
  - apply at_corner. assert (j <> 0 /\ j <> m) by (split; intros ->; lia). lia.
  - pose proof (subgraph_region j ltac:(lia) t w inner) as region.
    assert (a <= from j /\ to j <= b)
      by (pose proof (in_turn 0 j); pose proof (in_turn j (m - 1)); destruct (Z.eq_dec j (m - 1)) as [->|]; lia).
    assert (here : j = 0 \/ 0 < j < m) by lia. assert (there : j + 1 = m \/ 0 < j + 1 < m) by lia.
    destruct here as [start|here%at_corner], there as [finish|there%at_corner]; cbv zeta in *;
      try apply (f_equal (fun i => form t (p (c i)))) in start;
        try apply (f_equal (fun i => form t (p (c i)))) in finish; rewrite ?first, ?last in *;
      clear at_corner; repeat split; intros; lia.
Qed.

Lemma keeps_top_region a b : is_top = true -> a <= from 0 -> to (m - 1) <= b -> T2 lo hi a b.
Proof.
  intros ? ? ?. split; [apply keeps_region; assumption|]. intros t x w top ? sees ? flat. pose proof counts.
  pose proof rim as [_ first last _ _].
  assert (at_corner : forall j, 0 < j < m -> form t (p (c j)) < form t (p hi)).
  { intros j ?. pose proof (closing shape t). pose proof (left_of_own shape t j). cbv beta in *.
    rewrite first, last in *. lia. }
  destruct (edge_in_subgraph rim x hi top) as [[-> _]|(j & ? & ? & ?)]; try lia.
  - destruct (visible_is_corner rim w sees) as (j & ? & ->). apply at_corner.
    assert (j <> 0 /\ j <> m) by (split; intros ->; lia). lia.
  - assert (j = 0) as -> by (pose proof (corners_fall rim 0 j); lia). pose proof (proj1 sees).
    specialize (at_corner (0 + 1) ltac:(lia)).
    destruct (Z.eq_dec w (c (0 + 1))) as [->|]; [assumption|]. destruct (top_drawings 0) as [_ [_ at_u]]; [lia|].
    rewrite first in at_u.
    apply (at_u t x); auto; lia.
Qed.

Definition on_left (t : Z) (base : point) (P : Z -> Prop) : Prop :=
  forall w, P w -> form t (p w) < form t base \/ (form t (p w) <= form t base /\ visible g lo hi w).
Definition on_right (t : Z) (base : point) (P : Z -> Prop) : Prop :=
  forall w, P w -> form t base < form t (p w) \/ (form t base <= form t (p w) /\ visible g lo hi w).

Lemma left_and_right t base P Q : on_left t base P -> on_right t base Q -> parted p P Q.
Proof.
  intros left right. apply (parted_by p P Q _ 2 (- t) base face_in_position); intros w member;
    [apply left in member|apply right in member];
    unfold form in member; (destruct member as [|[]]; [left|right; split; [|assumption]]); lia.
Qed.

Lemma in_subgraph j x y w : 0 <= j < m -> c (j + 1) <= x -> y <= c j -> visible g x y w ->
  ((w = c (j + 1) \/ (w = c j /\ y = c j)) /\ visible g lo hi w) \/ c (j + 1) < w < c j.
Proof.
  intros ? ? ? [? _]. destruct (Z.eq_dec w (c (j + 1))) as [->|]; [|destruct (Z.eq_dec w (c j)) as [->|]; [|lia]];
    left; (split; [lia|apply rim; lia]).
Qed.

Lemma subgraph_on_right t base j x y : 0 <= j < m -> c (j + 1) <= x -> y <= c j -> t < 2 * from j ->
  form t base <= form t (p (c j)) -> form t base <= form t (p (c (j + 1))) -> on_right t base (visible g x y).
Proof.
  intros inner ? ? ? ? ? w [[[->|[-> _]] ?]|under]%(in_subgraph j); auto.
  pose proof (subgraph_region j inner t w under). cbv zeta in *. lia.
Qed.

(** Each face of a subgraph is left of a line through that subgraph's v, and the later subgraphs are right of it. *)
Lemma line_after i x y : 0 <= i < m -> edge g x y -> c (i + 1) <= x -> y <= c i -> exists t, t <= 2 * to i /\
  on_left t (p (c (i + 1))) (visible g x y) /\
    forall j, 0 <= j <= m -> i < tops \/ i < j -> form t (p (c (i + 1))) <= form t (p (c j)).
Proof.
  intros inner top ? ?. pose proof counts. pose proof (fun t w => subgraph_region i inner t w) as region.
  cbv zeta in region.
  destruct (Z_lt_le_dec i tops) as [climbing|descending].
  - destruct (top_drawings i) as [? [_ at_u]]; [lia|].
    assert (touches : forall t j, width i <= t <= 2 * to i -> 0 <= j <= m ->
        form t (p (c (i + 1))) <= form t (p (c j))).
    { intros t j ? ?. apply (touches_at_top shape t i j); try lia. intros.
      destruct (top_drawings (i + 1)) as [? _]; [lia|].
      pose proof (in_turn i (i + 1)). lia. }
    pose proof (climbs _ _ _ _ _ _ shape (width i) i ltac:(lia)) as level. cbv beta in level.
    destruct (Z.eq_dec y (c i)) as [->|]; [exists (width i)|exists (2 * to i)];
      (split; [lia|split; [|intros; apply touches; lia]]); intros w sees;
      (destruct (in_subgraph i x _ w inner ltac:(eassumption) ltac:(eassumption) sees) as [[[->|[-> ?]] ?]|under];
          [right; split; [lia|assumption]..|left]).
    + specialize (at_u (width i) x w top ltac:(assumption) sees under). lia.
    + apply region; lia.
  - exists (2 * to i). pose proof (in_turn tops i).
    assert (descent : forall j l, tops <= j <= l -> l <= m -> tops < l ->
        form (2 * to i) (p (c j)) <= form (2 * to i) (p (c l))).
    { intros j l ? ? ?. apply (down_rises shape (2 * to i) j l); try lia. destruct (side_drawings (l - 1)); lia. }
    split; [lia|]. split; [|intros; apply descent; lia].
    intros w [[[->|[-> _]] ?]|under]%(in_subgraph i); auto;
      [right; split; [apply descent; lia|assumption]..|left; apply region; lia].
Qed.

Theorem face_is_tiled : (forall j, 0 <= j < m -> tiled (c (j + 1)) (c j)) -> tiled lo hi.
Proof.
  intros parts. pose proof counts.
  assert (with_face : forall i x y, 0 <= i < m -> edge g x y -> c (i + 1) <= x -> y <= c i ->
      parted p (visible g x y) (visible g lo hi)).
  { intros i x y ? ? ? ?. destruct (Z_lt_le_dec i tops).
    - destruct (line_after i x y) as (t & _ & left & right); auto. apply (left_and_right _ _ _ _ left). intros w sees.
      right. split; [|assumption].
      destruct (visible_is_corner rim w sees) as (j & ? & ->). auto.
    - apply parted_sym, (left_and_right (width i) (p (c i))).
      + intros w sees. right. split; [|assumption]. destruct (visible_is_corner rim w sees) as (j & ? & ->).
        apply (touches_at_side shape (width i) i j); lia.
      + pose proof (in_turn tops i). destruct (side_drawings i) as [? _]; [lia|].
        pose proof (descends _ _ _ _ _ _ shape (width i) i ltac:(lia)). cbv beta zeta in *.
        apply (subgraph_on_right _ _ i); lia. }
  assert (in_order : forall i j x y x' y', 0 <= i < j -> j < m -> edge g x y -> c (i + 1) <= x -> y <= c i ->
      c (j + 1) <= x' -> y' <= c j ->
            parted p (visible g x y) (visible g x' y')).
  { intros. destruct (line_after i x y) as (t & ? & left & right); auto; [lia|]. pose proof (in_turn i j).
    apply (left_and_right _ _ _ _ left), (subgraph_on_right _ _ j); try apply right; lia. }
  intros x y x' y' top top' ? ? ? ?.
  destruct (edge_in_subgraph rim x y top) as [[-> ->]|(i & ? & ? & ?)], (edge_in_subgraph rim x' y' top')
    as [[-> ->]|(j & ? & ? & ?)]; auto.
  - apply (parted_in_position _ _ _ _ face_in_position). tauto.
  - apply parted_sym, (with_face j); auto.
  - apply (with_face i); auto.
  - destruct (Z.lt_total i j) as [|[<-|]]; [apply (in_order i j)|apply (parts i)|apply parted_sym, (in_order j i)];
      auto; lia.
Qed.

End Face.
End Wedges.
