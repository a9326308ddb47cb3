(** The base case, Lemma 5 and the three steps of Lemma 7, each for any subgraphs that are drawn already. *)
From Outerdraw Require Export Theorem2.Draw Theorem2.Enclose.

Section Steps.
Variable g : graph.
Hypothesis is_nested : nested g.

Lemma base_case u : edge g u (u + 1) -> is_row g u (u + 1) (draw_edge u).
Proof.
  intros top. unfold draw_edge. split; [split|unfold leftmost|..]; try (intros; by_sides; fail).
  - apply fine_edge; [assumption|]. by_sides.
  - apply boxed_splice; try apply boxed_single; cbn; lia.
  - by_sides. reflexivity.
  - intros w ?. rewrite cut_of_edge by assumption. by_sides.
  - intros. apply fine_edge; [assumption|]. by_sides.
Qed.

(** Lemma 5 and Step 3, with Property 1: u may be anywhere left of the level. *)
Lemma fine_cover u v s x : u + 1 < v -> shelf g (u + 1) (v - 1) s -> x < 0 ->
  fine g u v (place (surround u v (Point x 1) (Point (east s + 1) 1) s)).
Proof.
  intros wide is_shelf ?. pose proof (shelf_facts g _ _ _ (u + 1) is_shelf).
  assert (seen : forall w, cut g (u + 1) (v - 1) w -> u < w < v /\ py (place s w) = 0 /\ 0 <= px (place s w) <= east s).
  { intros w is_cut. pose proof (proj1 is_cut). apply is_shelf in is_cut; [|assumption].
    pose proof (shelf_facts g _ _ _ w is_shelf). lia. }
  apply fine_enclose; auto; try (by_sides; fail).
  - apply (fine_equal _ _ _ (place s)); [apply is_shelf|]. intros. by_sides. reflexivity.
  - intros w ?. pose proof (shelf_facts g _ _ _ w is_shelf). by_sides.
  - intros w ?%seen. by_sides.
  - intros a b (? & on_a & _)%seen (? & on_b & _)%seen ?. pose proof (shelf_ordered _ _ _ _ is_shelf a b).
    unfold turn. by_sides.
  - intros a b c (? & on_a & _)%seen (? & on_b & _)%seen (? & on_c & _)%seen ?. unfold turn. by_sides.
  - intros c _ bounded. exists (Point 0 0), (Point 1 0). unfold turn. split; [|split; [intros w ?%seen|]; by_sides].
    intros w ?%bounded. pose proof (shelf_facts g _ _ _ w is_shelf). by_sides.
Qed.

Lemma lemma5 u v s : edge g u v -> u + 1 < v -> shelf g (u + 1) (v - 1) s -> leftmost (u + 1) (v - 1) s ->
  is_row g u v (cover end_of_box u v s).
Proof.
  intros top wide is_shelf right_of_first. unfold cover, end_of_box.
  pose proof (west_of_leftmost g _ _ _ is_shelf right_of_first). pose proof (shelf_facts g _ _ _ (u + 1) is_shelf).
  destruct (shelf_enclosed g u v (Point (-1) 1) (Point (east s + 1) 1) s); auto; try (cbn [px py]; lia);
    [apply is_shelf|apply fine_cover; auto; lia|]. split; auto.
  - intros w ?. pose proof (shelf_facts g _ _ _ w is_shelf). by_sides.
  - intros c w is_cell bounded ends has_w. by_sides. enough (py (place s w) = 0) by lia.
    apply is_shelf; [lia|]. apply (cell_at_end g is_nested u v c); auto. lia.
  - intros x ?. apply (fine_equal _ _ _ _ _
        (fine_translated g _ _ 1 (-1) _ (fine_cover u v s (x - 1) wide is_shelf ltac:(lia)))).
    intros w ?. apply point_eq; by_sides.
Qed.

(** Step 1. Turned so that its edge (a, b) is on top, the strip is a shelf. *)
Lemma step1 a leaf b lower upper : edge g a b -> is_row g a leaf lower -> is_row g (leaf + 1) b upper ->
  shelf g a b (turned_back (strip leaf lower upper)).
Proof.
  intros top row_lower row_upper. pose proof (row_box _ _ _ _ row_lower). pose proof (row_box _ _ _ _ row_upper).
  destruct row_lower as [below right_of_a _ _ _], row_upper as [above _ left_of_b _ _].
  pose proof (shelf_facts g _ _ _ a below). pose proof (shelf_facts g _ _ _ b above).
  assert (is_fine : fine g a b (place (strip leaf lower upper))).
  { pose (part w := if w <=? leaf then 0 else 1).
    assert (on_rim : forall w, rim g a b part w -> (a <= w <= leaf /\ py (place lower w) = 0) \/
        (leaf < w <= b /\ py (place upper w) = 0)).
    { intros w [? free]. destruct (Z_le_dec w leaf); [left|right]; (split; [lia|]); [apply below|apply above]; try lia;
        (split; [lia|]); intros c d is_edge; specialize (free c d is_edge); revert free; unfold part; by_sides. }
    assert (heights : forall w, a <= w <= b -> (part w = 0 /\ py (place (strip leaf lower upper) w) <= 0) \/
                                               (part w = 1 /\ 1 <= py (place (strip leaf lower upper) w))).
    { intros w ?. pose proof (shelf_facts g _ _ _ w below). pose proof (shelf_facts g _ _ _ w above).
      unfold part, strip. by_sides. }
    apply (fine_cap g is_nested a b part).
    - intros. unfold part. by_sides.
    - intros x y z [[? on_x]|[? on_x]]%on_rim [[? on_y]|[? on_y]]%on_rim [[? on_z]|[? on_z]]%on_rim ?; try lia;
        pose proof (shelf_ordered _ _ _ _ below x y); pose proof (shelf_ordered _ _ _ _ above y z);
        unfold turn, part, strip; by_sides; rewrite on_x, on_y, on_z; lia.
    - intros w ?. destruct (Z_le_dec w leaf); [exists a, leaf|exists (leaf + 1), b];
        (split; [|intros x ?; unfold part; by_sides]).
      + apply (fine_equal _ _ _ (place lower)); [apply below|]. intros. unfold strip. by_sides. reflexivity.
      + apply (fine_equal _ _ _ (place (translated (east upper) 1 (turned (turned upper))))).
        * apply fine_translated, fine_turned, fine_turned, above.
        * intros. unfold strip. by_sides. reflexivity.
    - intros c d x y has_x has_y in_c in_d ? of_x of_y.
      pose proof (heights _ (in_c _ has_x)). pose proof (heights _ (in_d _ has_y)). exists (Point 0 0), (Point 1 0).
      split; [|split].
      + intros w has_w. pose proof (heights _ (in_c _ has_w)). specialize (of_x w has_w). by_coordinates.
      + intros w has_w. pose proof (heights _ (in_d _ has_w)). specialize (of_y w has_w). by_coordinates.
      + exists y. split; [auto|by_coordinates].
    - intros c x _ has_x bounded own.
      destruct (heights _ (bounded _ has_x)) as [[run _]|[run _]];
        [exists (Point 0 0), (Point 1 0)|exists (Point 1 1), (Point 0 1)];
        rewrite run in *; (split;
            [intros w has_w; pose proof (heights _ (bounded _ has_w)); specialize (own w has_w); by_coordinates|]);
        intros w ?%on_rim; unfold turn, part, strip; by_sides. }
  assert (on_top : forall w, a <= w <= b -> py (place (turned_back (strip leaf lower upper)) w) = 0 <-> w = a \/ w = b).
  { intros w ?. specialize (right_of_a w). specialize (left_of_b w). unfold strip.
    destruct (Z.eq_dec w a) as [->|]; [|destruct (Z.eq_dec w b) as [->|]]; by_sides. }
  split; try lia.
  - apply fine_turned, fine_turned, fine_turned, is_fine.
  - apply boxed_turned, boxed_turned, boxed_turned, boxed_splice;
      [apply below|apply boxed_translated, boxed_turned, boxed_turned, above|..];
      by_places; lia.
  - unfold strip. apply point_eq; by_sides.
  - unfold strip. by_places. lia.
  - intros w ?. rewrite cut_of_edge; auto.
  - intros w w' ? ? ?%on_top ?%on_top; try lia. replace w with a by lia. replace w' with b by lia. unfold strip.
    by_sides.
Qed.

(** Step 2. The level is a row that ends where a shelf, turned upright, begins. *)
Lemma step2 u x v before rest : edge g u v -> cut g (u + 1) (v - 1) x -> is_row g (u + 1) x before ->
  shelf g x (v - 1) rest ->
  let turn_of_level := corner u v (east before) (attach x before (turned rest)) in
  shelf g u v turn_of_level /\ leftmost u v turn_of_level.
Proof.
  intros top is_cut row_before upright. pose proof (proj1 is_cut).
  pose proof (row_box _ _ _ _ row_before) as box_before.
  pose proof (row_shelf _ _ _ _ row_before) as level. set (bent := attach x before (turned rest)).
  assert (at_x : place (turned rest) x = origin) by (cbn; rewrite (shelf_origin _ _ _ _ upright); reflexivity).
  assert (in_box_bent : boxed (u + 1) (v - 1) bent).
  { apply boxed_attach; auto; [apply level|apply boxed_turned, upright|pose proof (shelf_facts g _ _ _ x level); lia]. }
  assert (is_fine : fine g (u + 1) (v - 1) (place bent)).
  { apply fine_after_row; auto; [apply fine_turned, upright|]. intros w ?. pose proof (shelf_facts g _ _ _ w upright).
    by_sides; lia. }
  assert (halves : forall w, u < w < v ->
      (w <= x -> py (place bent w) <= 0) /\ (x <= w -> east before <= px (place bent w))).
  { intros w ?. pose proof (shelf_facts g _ _ _ w level). pose proof (shelf_facts g _ _ _ w upright). unfold bent.
    destruct (Z.eq_dec w x) as [->|]; by_sides. }
  assert (seen : forall w, cut g (u + 1) (v - 1) w -> u < w < v /\
            ((w <= x /\ py (place bent w) = 0 /\ px (place bent w) <= east before) \/
             (x < w /\ px (place bent w) = east before /\ 0 < py (place bent w)))).
  { intros w sees. pose proof (proj1 sees). destruct (cut_halves g _ _ _ w is_cut) as [early late]. unfold bent.
    by_sides.
    - apply early, level in sees; try lia. pose proof (shelf_facts g _ _ _ w level). lia.
    - apply late, upright in sees; try lia. pose proof (shelf_facts g _ _ _ w upright). lia. }
  assert (ordered : forall a b, cut g (u + 1) (v - 1) a -> cut g (u + 1) (v - 1) b -> a < b ->
            (b <= x -> px (place bent a) < px (place bent b)) /\ (x < a -> py (place bent a) < py (place bent b))).
  { intros a b of_a%seen of_b%seen ?. pose proof (shelf_ordered _ _ _ _ level a b).
    pose proof (shelf_ordered _ _ _ _ upright a b).
    revert of_a of_b. unfold bent. by_sides. }
  assert (box_bent : west bent = 0 /\ east before <= east bent /\ 0 <= north bent).
  { pose proof (shelf_facts g _ _ _ x upright). unfold bent. by_places. lia. }
  clearbody bent. clear at_x level upright row_before. assert (column : 0 <= east before) by lia. clear box_before.
  apply shelf_enclosed; auto; try (cbn [px py]; lia). apply fine_enclose; auto; try (by_sides; lia).
  - apply (fine_equal _ _ _ _ _ is_fine). intros. by_sides. reflexivity.
  - intros w ?. pose proof (in_box _ _ _ w in_box_bent). by_sides.
  - intros w ?%seen. pose proof (in_box _ _ _ w in_box_bent). by_sides.
  - intros a b sees_a sees_b less. destruct (ordered a b sees_a sees_b less) as [along up].
    apply seen in sees_a as [? place_a], sees_b as [? place_b].
    pose proof (in_box _ _ _ a in_box_bent ltac:(lia)) as box_a.
    pose proof (in_box _ _ _ b in_box_bent ltac:(lia)) as box_b.
    assert (far_left : Z.min (west bent) (east before - 1) - 1 < px (place bent a)) by lia. revert far_left.
    generalize (Z.min (west bent) (east before - 1) - 1). intros at_u far_left. unfold turn. by_sides.
    destruct place_a as [(? & -> & left_a)|(late & same_column & ?)], place_b as [(early & -> & ?)|(? & -> & high_b)];
      try lia.
    + specialize (along early). clear - along box_bent. nia.
    + destruct box_b as [_ [_ low_b]]. clear - far_left left_a high_b low_b. split; nia.
    + specialize (up late). rewrite same_column in *. clear - up far_left. nia.
  - intros a b c sees_a sees_b sees_c [less less'].
    destruct (ordered a b sees_a sees_b less) as [along _], (ordered b c sees_b sees_c less') as [_ up].
    apply seen in sees_a as [? place_a], sees_b as [? place_b], sees_c as [? place_c]. unfold turn. by_sides.
    destruct place_a as [(? & -> & left_a)|(? & -> & ?)], place_b as [(early & -> & ?)|(late & -> & ?)], place_c
      as [(? & -> & ?)|(? & -> & high_c)]; try lia.
    + specialize (along early). clear - along high_c. nia.
    + specialize (up late). clear - up left_a. nia.
  - intros c is_cell [bounded|bounded]%(cell_at_cut g is_nested _ _ x); auto;
      [exists (Point 0 0), (Point 1 0)|exists (Point (east before) 0), (Point (east before) 1)]; unfold turn;
      (split; [intros w ?%bounded; specialize (halves w)|split; [intros w ?%seen|]]); by_sides.
Qed.

End Steps.
