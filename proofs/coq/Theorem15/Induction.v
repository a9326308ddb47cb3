(** Theorem 15's induction, for a graph that has its outer cycle and no triangle. *)
From Outerdraw Require Export Theorem15.Faces Theorem15.Wedges.

(** From lo to hi, the drawing is the sketch, translated. *)
Definition copy_of (p : drawing) (lo hi : Z) (s : sketch) : Prop := exists dx dy, forall w, lo <= w <= hi ->
  px (p w) = px (place s w) + dx /\ py (p w) = py (place s w) + dy.

Lemma chain_spec p c sub m : (forall i j, 0 <= i <= j -> j <= m -> c j + (j - i) <= c i) ->
  forall count j, 0 <= j -> j + Z.of_nat count = m -> copy_of p (c m) (c j) (chain c sub count j) ->
  forall i, j <= i < m -> copy_of p (c (i + 1)) (c i) (sub i).
Proof.
  intros falls. induction count as [|count rest]; intros j ? ? (dx & dy & copied) i ?; [lia|].
  cbn [chain splice translated translate place px py] in copied. pose proof (falls j (j + 1)).
  pose proof (falls (j + 1) m).
  destruct (Z.eq_dec i j) as [->|].
  - exists dx, dy. intros w ?. specialize (copied w). destruct (Z.leb_spec w (c (j + 1) - 1)); lia.
  - apply (rest (j + 1)); try lia. set (later := chain c sub count (j + 1)) in *.
    exists (dx + px (place (sub j) (c (j + 1))) - px (place later (c (j + 1)))),
      (dy + py (place (sub j) (c (j + 1))) - py (place later (c (j + 1)))).
    intros w ?. specialize (copied w). destruct (Z.leb_spec w (c (j + 1) - 1));
      [cbn [translate px py] in copied|replace w with (c (j + 1)) in * by lia]; lia.
Qed.

Lemma draw_face_spec {g lo hi k c} (rim : has_corners g lo hi (k - 1) c) p sub task :
  4 <= k -> copy_of p lo hi (draw_face c sub task k) ->
  let tops := top_count task k in exists s,
  (forall j, 0 <= j < tops -> copy_of p (c (j + 1)) (c j) (sub None j) /\ s j = px (p (c (j + 1))) - px (p (c j))) /\
  forall j, tops <= j < k - 1 -> copy_of p (c (j + 1)) (c j) (sub (Some (side_sigma task k s (j - tops))) j).
Proof.
  intros counts%(top_count_spec task) copied.
  rewrite <- (first_corner _ _ _ _ _ rim), <- (last_corner _ _ _ _ _ rim) in copied.
  pose proof (fun i j a b => proj1 (proj2 (corners_fall rim i j a b))) as falls.
  pose proof (chain_spec p c _ (k - 1) falls (Z.to_nat (k - 1)) 0 ltac:(lia) ltac:(lia) copied) as parts.
  cbv beta zeta in *.
  eexists. split; intros j ?; specialize (parts j ltac:(lia)); destruct (Z.ltb_spec j (top_count task k)); try lia.
  2: exact parts.
  cbv beta. rewrite nth_map_range in * by lia. split; [assumption|]. destruct parts as (dx & dy & moved).
  specialize (falls j (j + 1)).
  destruct (moved (c j)), (moved (c (j + 1))); lia.
Qed.

Section Induction.
Variables (n : Z) (g : graph) (p : drawing).
Hypothesis dissects : dissection n g.
Hypothesis is_tidy : tidy g.
Hypothesis no_triangle : forall x z y, edge g x y -> edge g x z -> ~ edge g z y.

(** Each edge rises by at most 2, which gives the width and the height properties at once. *)
Record is_wedge (task : option sigma) (a lo hi : Z) : Prop := {
  wedge_tiled : tiled g p lo hi;
  wedge_rises : forall x y, edge g x y -> lo <= x -> y <= hi -> Z.abs (py (p x) - py (p y)) <= 2;
  wedge_region : let b := a + size g lo hi - 1 in
    match task with None => T1 p lo hi a b /\ T2 g p lo hi a b | Some own => S1 p lo hi own /\ S2 p lo hi a b end }.

Lemma lone_edge task a lo : edge g lo (lo + 1) ->
  match task with None => T1 p lo (lo + 1) a a | Some own => S1 p lo (lo + 1) own end -> is_wedge task a lo (lo + 1).
Proof.
  intros ?%(edge_range n g dissects) root. destruct (size_bounds n g dissects is_tidy lo (lo + 1)) as [? _]; try lia.
  assert (rises : 1 <= Z.abs (py (p lo) - py (p (lo + 1))) <= 2)
    by (destruct task as [[|]|]; unfold T1, S1, rise in root; lia). split.
  - intros x y x' y' _ _ ? ? ? ?.
    apply (parted_in_position _ _ _ (fun w => w = lo \/ w = lo + 1)); [|intros w [[? _]|[? _]]; lia].
    apply position_of_two. intros equal. rewrite equal in rises. lia.
  - intros x y [? _] ? ?. replace x with lo by lia. replace y with (lo + 1) by lia. lia.
  - destruct task; unfold T1, T2, S2 in *; repeat split; try apply root; intros; lia.
Qed.

(** If the subgraphs around a face are wedges, so is the whole. *)
Lemma induction_step task a lo hi k c s : has_corners g lo hi (k - 1) c -> 4 <= k -> legal task a ->
  let tops := top_count task k in let from j := a + size g (c j) hi in
  (forall j, 0 <= j < tops -> is_wedge None (from j) (c (j + 1)) (c j) /\ s j = px (p (c (j + 1))) - px (p (c j))) ->
  (forall j, tops <= j < k - 1 -> let task' := Some (side_sigma task k s (j - tops)) in
      legal task' (from j) -> is_wedge task' (from j) (c (j + 1)) (c j)) ->
  is_wedge task a lo hi.
Proof.
  intros rim large is_legal tops from on_top on_side. destruct (top_count_spec task k large) as [counts two].
  fold tops in counts, two.
  pose (to j := from j + size g (c (j + 1)) (c j) - 1). pose (b := a + size g lo hi - 1).
  pose proof rim as [_ first last joined _].
  assert (intervals : forall i j, 0 <= i <= j -> j < k - 1 -> (from i <= from j <= to j /\ (i < j -> to i < from j)) /\
      a <= from i /\ to j <= b).
  { intros i j ? ?. pose proof (corners_fall rim i j). pose proof (corners_fall rim j (j + 1)).
    pose proof (corners_fall rim (i + 1) j).
    pose proof (corners_fall rim i (i + 1)). destruct (joined j) as [?%(edge_range n g dissects) _]; [lia|].
    destruct (size_bounds n g dissects is_tidy (c (j + 1)) (c j)) as [[? _] _]; try lia.
    pose proof (size_additive g is_tidy (c (i + 1)) (c i) hi).
    pose proof (size_additive g is_tidy (c (j + 1)) (c j) hi).
    pose proof (size_monotone g (c j) hi (c (i + 1)) hi). pose proof (size_monotone g (c j) hi (c i) hi).
    pose proof (size_monotone g lo hi (c (j + 1)) hi). unfold to, from, b. lia. }
  assert (top_edges : forall j, 0 <= j < tops ->
      py (p (c (j + 1))) - py (p (c j)) = 1 /\ px (p (c (j + 1))) - px (p (c j)) = s j /\ from j <= s j <= to j).
  { intros j [[_ _ [[? ?] _]] ?]%on_top. unfold to. lia. }
  assert (grows : forall i j, 0 <= i <= j -> j < tops -> a <= s i /\ s i + (j - i) <= s j < from tops).
  { intros i j ? ?. pose proof (top_edges i). pose proof (top_edges j). pose proof (intervals i i).
    pose proof (intervals j tops).
    enough (s i + 1 * (j - i) <= s j) by lia. apply increasing; [|lia]. intros l ?.
    pose proof (top_edges l). pose proof (top_edges (l + 1)). pose proof (intervals l (l + 1)). lia. }
  pose (prescribed j := side_sigma task k s (j - tops)).
  pose proof (fun j => sides_are_legal task k s a (from tops) (j - tops) large is_legal grows) as plan.
  fold tops in plan.
  assert (sides : forall j, tops <= j < k - 1 -> is_wedge (Some (prescribed j)) (from j) (c (j + 1)) (c j)).
  { intros j ?. apply on_side; [assumption|]. destruct (plan j) as [allowed _]; [lia|]. pose proof (intervals tops j).
    destruct (side_sigma _ _ _ _); cbn [legal] in *; lia. }
  assert (side_edges : forall j, tops <= j < k - 1 -> S1 p (c (j + 1)) (c j) (prescribed j))
    by (intros j [_ _ [? _]]%sides; assumption).
  assert (root : match task with None => T1 p lo hi (s (tops - 1)) (s (tops - 1)) | Some own => S1 p lo hi own end).
  { lapply (face_closes (fun j => px (p (c j))) (fun z => z) task k s large ltac:(apply top_edges));
      [|apply side_edges].
    lapply (face_closes (fun j => py (p (c j))) (fun _ => 1) task k s large ltac:(apply top_edges));
      [|apply side_edges].
    cbv beta. rewrite first, last. fold tops. unfold T1, S1. clear.
    destruct task as [[|]|]; cbn [total rise run]; lia. }
  pose (width j := if j <? tops then 2 * s j else breadth (prescribed j)).
  assert (widths : forall j, (j < tops -> width j = 2 * s j) /\ (tops <= j -> width j = breadth (prescribed j)))
    by (intros; unfold width; destruct (Z.ltb_spec j tops); lia).
  clearbody width. pose proof (grows 0 (tops - 1)) as extremes.
  assert (shape : polygon (fun j => p (c j)) (k - 1) tops width (if task then false else true) match task with None =>
      2 * s (tops - 1) | Some own => breadth own end).
  { split; [assumption|..].
    - intros t j inner. destruct (top_edges j inner) as (up & ? & _). rewrite (proj1 (widths j)) by lia. unfold form.
      replace (py (p (c (j + 1)))) with (py (p (c j)) + 1) by lia. lia.
    - intros t j inner. destruct (side_edges j inner) as [down ?]. rewrite (proj2 (widths j)) by lia. unfold form.
      replace (py (p (c j))) with (py (p (c (j + 1))) + rise (prescribed j)) by lia.
      destruct (prescribed j); cbn [rise run breadth] in *; lia.
    - intros i j ? ? [|]; [pose proof (grows i j); pose proof (widths i); pose proof (widths j); lia|].
      enough (width i + 1 * (j - i) <= width j) by lia. apply increasing; [|lia]. intros l ?.
      destruct (plan l) as (_ & _ & flatter); [lia|].
      rewrite !(proj2 (widths _)) by lia. unfold prescribed. replace (l + 1 - tops) with (l - tops + 1) by lia. lia.
    - intros t. cbv zeta. rewrite first, last, (proj1 (widths 0)), (proj1 (widths (tops - 1))),
        (proj2 (widths (k - 1 - 1))) by lia.
      destruct (plan (k - 1 - 1)) as (_ & steeper & _); [lia|]. fold (prescribed (k - 1 - 1)) in steeper.
      revert steeper. generalize (prescribed (k - 1 - 1)).
      intros final steeper. clearbody tops. clear - root steeper two extremes is_legal counts. unfold form.
      destruct task as [own|], root as [rises ?];
        [replace (py (p hi)) with (py (p lo) + rise own) by lia; destruct own; cbn [rise run breadth legal] in *
                                                  |replace (py (p lo)) with (py (p hi) + 1) by lia;
                                                    specialize (two eq_refl)]; lia. }
  assert (in_turn : forall i j, 0 <= i <= j -> j < k - 1 -> from i <= from j <= to j /\ (i < j -> to i < from j))
    by apply intervals.
  assert (top_drawings : forall j, 0 <= j < tops ->
      2 * from j <= width j <= 2 * to j /\ T2 g p (c (j + 1)) (c j) (from j) (to j)).
  { intros j inner. split; [pose proof (top_edges j); pose proof (widths j); lia|].
    destruct (on_top j inner) as [[_ _ [_ ?]] _]. assumption. }
  assert (side_drawings : forall j, tops <= j < k - 1 ->
      width j < 2 * from tops /\ S2 p (c (j + 1)) (c j) (from j) (to j)).
  { intros j inner. split; [|destruct (sides j inner) as [_ _ [_ ?]]; assumption]. rewrite (proj2 (widths j)) by lia.
    destruct (plan j) as (allowed & _); [lia|]. unfold prescribed.
    destruct (side_sigma _ _ _ _); cbn [legal breadth] in *; lia. }
  assert (parts : forall j, 0 <= j < k - 1 -> exists task', is_wedge task' (from j) (c (j + 1)) (c j)).
  { intros j ?. destruct (Z_lt_le_dec j tops); eexists; [apply on_top|apply sides]; lia. }
  destruct (intervals 0 (k - 1 - 1)) as (_ & ? & ?); try lia. split.
  - apply (face_is_tiled g p rim shape from to); auto. intros j [? []]%parts. assumption.
  - intros x y inner ? ?. destruct (edge_in_subgraph rim x y inner) as [[-> ->]|(j & [? [_ gentle _]]%parts & ? & ?)];
      auto.
    clear - root. destruct task as [[|]|]; unfold T1, S1, rise in root; lia.
  - fold b. pose proof (top_edges (tops - 1)) as last_top. pose proof (intervals (tops - 1) (tops - 1)) as inside.
    clearbody tops prescribed. destruct task; split.
    + assumption.
    + apply (keeps_region g p rim shape from to); auto.
    + clear - root last_top inside counts. unfold T1 in *. lia.
    + apply (keeps_top_region g p rim shape from to); auto.
Qed.

(** Each call of the construction draws a wedge, for the task that it was given. *)
Theorem draws_wedge fuel : forall task a lo hi, edge g lo hi -> hi - lo <= Z.of_nat fuel -> legal task a ->
  copy_of p lo hi (draw_wedge g fuel task a lo hi) -> is_wedge task a lo hi.
Proof.
  induction fuel as [|fuel smaller]; intros task a lo hi top ? is_legal; pose proof (proj1 top); [lia|].
  cbn [draw_wedge].
  destruct (Z.leb_spec hi (lo + 1)).
  - replace hi with (lo + 1) in * by lia. intros (dx & dy & copied). apply lone_edge; [assumption|].
    pose proof (copied lo ltac:(lia)) as at_v. pose proof (copied (lo + 1) ltac:(lia)) as at_u.
    cbn [splice single place] in at_u, at_v.
    destruct (Z.leb_spec lo lo), (Z.leb_spec (lo + 1) lo); try lia.
    destruct task; unfold T1, S1; cbn [px py origin] in at_u, at_v; lia.
  - pose proof (corners_spec n g lo hi dissects is_tidy top ltac:(lia)) as rim. set (k := Z.of_nat (length _)) in *.
    set (c := item _) in *.
    clearbody k c. pose proof rim as [? first last joined _].
    assert (large : 4 <= k).
    { destruct (Z.eq_dec (k - 1) (0 + 1 + 1)) as [three|]; [|lia]. rewrite three in last. subst lo hi.
      destruct (no_triangle _ (c (0 + 1)) _ top); apply joined; lia. }
    intros (s & on_top & on_side)%(draw_face_spec rim); [|assumption].
    pose proof (top_count_spec task k large) as [? _].
    apply (induction_step task a lo hi k c s); auto; intros j inner; (destruct (joined j) as [? ?]; [lia|]).
    + destruct (on_top j inner). split; [apply smaller; cbn [legal]; auto; lia|assumption].
    + intros task' ?. apply smaller; auto; first [lia|apply on_side, inner].
Qed.

End Induction.
