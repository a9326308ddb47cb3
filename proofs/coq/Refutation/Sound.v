(** The search over arcs refutes no graph that is outer-1-planar. *)
From Outerdraw Require Export Crossings.Frame Refutation.Search.

Lemma in_both one other w : In w (both one other) <-> In w one /\ In w other.
Proof. unfold both. rewrite filter_In, has_spec. reflexivity. Qed.

Lemma in_without b c inner w : In w (without b c inner) <-> In w inner /\ w <> b /\ w <> c.
Proof. unfold without. rewrite filter_In, andb_true_iff, !negb_true_iff, !Z.eqb_neq. reflexivity. Qed.

Lemma none_is_empty set : (forall w, ~ In w set) -> is_empty set = true.
Proof. destruct set as [|w ?]; [reflexivity|]. intros none. destruct (none w). left. reflexivity. Qed.

Lemma reached_induction g room start (P : Z -> Prop) : (forall w, In w room -> adjacent g start w -> P w) ->
  (forall x w, In x room -> In w room -> P x -> adjacent g x w -> P w) ->
    forall w, In w (reached g room start) -> In w room /\ P w.
Proof.
  intros base step. unfold reached.
  assert (so_far : forall w, In w (both room (neighbours g start)) -> In w room /\ P w)
    by (intros w [? ?%in_neighbours]%in_both; auto).
  revert so_far. generalize (both room (neighbours g start)).
  induction (length room) as [|fuel further]; intros found so_far; cbn [grown]; [assumption|].
  destruct (is_empty _); [assumption|]. apply further.
  intros w [[? [_ (x & ?%in_neighbours%adjacent_sym & []%has_spec%so_far)%existsb_exists]%andb_true_iff]%filter_In
      |]%in_app_iff; eauto.
Qed.

Section Arcs.
Variables (g : graph) (place : Z -> Z) (is_vertex : Z -> Prop).
Hypothesis injective : forall v w, is_vertex v -> is_vertex w -> place v = place w -> v = w.
Definition alternate (a b c d : Z) : Prop := (a < c < b /\ b < d) \/ (c < a < d /\ d < b).
Hypothesis crossed_once : forall a b c d e f, is_vertex a /\ is_vertex b /\ is_vertex c /\ is_vertex d /\ is_vertex e /\
  is_vertex f ->
  adjacent g a b -> adjacent g c d -> adjacent g e f ->
  alternate (place a) (place b) (place c) (place d) -> alternate (place a) (place b) (place e) (place f) ->
    place c = place e /\ place d = place f.

Definition on_arc (u v : Z) (inner : list Z) : Prop :=
  is_vertex u /\ is_vertex v /\ forall w, In w inner -> is_vertex w /\ place u < place w < place v.

(** No edge with an end in the room passes over m. *)
Definition wall (all room : list Z) (m : Z) : Prop :=
  forall x y, In x all -> In y all -> In x room \/ In y room -> adjacent g x y -> ~ place x < place m < place y.

Lemma stays_on_its_side all room m start w :
  incl room all -> wall all room m -> (forall x, In x room -> place x <> place m) -> In start all ->
  In w (reached g room start) ->
    (place start < place m -> place w < place m) /\ (place m < place start -> place m < place w).
Proof.
  intros part is_wall off ? found. assert (step : forall x y, In x all -> In y room -> adjacent g x y ->
    (place x < place m -> place y < place m) /\ (place m < place x -> place m < place y)).
  { intros x y has_x has_y joined. pose proof (off _ has_y).
    pose proof (is_wall x y has_x (part _ has_y) (or_intror has_y) joined).
    pose proof (is_wall y x (part _ has_y) has_x (or_introl has_y) (adjacent_sym _ _ _ joined)). lia. }
  revert w found. intros w found. pattern w. eapply reached_induction; [| |exact found]; cbv beta; [auto|].
  intros x y has_x%part has_y ? joined. pose proof (step x y has_x has_y joined). tauto.
Qed.

Lemma room_is_off u v inner b c x : on_arc u v inner -> In b inner -> In c inner -> In x (without b c inner) ->
  place u < place x < place v /\ place x <> place b /\ place x <> place c.
Proof.
  intros (_ & _ & between) [? _]%between [? _]%between ([]%between & ? & ?)%in_without. split; [assumption|].
  split; intros ?%injective; auto.
Qed.

(** The search tries the split that a true order has. *)
Lemma split_is_found fill u b c v inner : (forall u v inner, on_arc u v inner -> fill u v inner = true) ->
  on_arc u v inner -> In b inner -> In c inner -> place b <= place c ->
  wall (u :: v :: inner) (without b c inner) b -> wall (u :: v :: inner) (without b c inner) c ->
    may_split g fill u b c v inner = true.
Proof.
  intros fills is_arc has_b has_c ? wall_b wall_c.
  pose proof (fun x => room_is_off u v inner b c x is_arc has_b has_c) as off.
  destruct is_arc as (? & ? & between). destruct (between b has_b), (between c has_c). unfold may_split. cbv zeta.
  set (room := without b c inner) in *.
  assert (sides : forall start w, In start (u :: v :: inner) -> In w (reached g room start) ->
      is_vertex w /\ place u < place w < place v /\
    ((place start < place b -> place w < place b) /\ (place b < place start -> place b < place w)) /\
    ((place start < place c -> place w < place c) /\ (place c < place start -> place c < place w))).
  { intros start w ? found. assert (incl room (u :: v :: inner)) by (intros x [? _]%in_without; cbn; auto).
    destruct (reached_induction g room start (fun _ => True)) with (w := w) as [[[]%between _]%in_without _]; auto.
    do 2 (split; [assumption|]).
    split; apply (stays_on_its_side (u :: v :: inner) room); auto; intros x ?%off; tauto. }
  pose proof (fun w => sides u w ltac:(cbn; auto)) as by_u. pose proof (fun w => sides b w ltac:(cbn; auto)) as by_b.
  pose proof (fun w => sides c w ltac:(cbn; auto)) as by_c. pose proof (fun w => sides v w ltac:(cbn; auto)) as by_v.
  clear sides.
  rewrite !andb_true_iff, orb_true_iff, !andb_true_iff. repeat split.
  - apply none_is_empty. intros w [[_ ?]%by_u [_ ?]%by_v]%in_both. lia.
  - destruct (Z.eq_dec (place b) (place c)) as [->%injective|]; auto using Z.eqb_refl. right. repeat split.
    + apply none_is_empty. intros w [[_ ?]%by_u [_ ?]%by_c]%in_both. lia.
    + apply none_is_empty. intros w [[_ ?]%by_b [_ ?]%by_v]%in_both. lia.
    + apply fills. do 2 (split; [assumption|]). intros w [[? ?]%by_b [_ ?]%by_c]%in_both. split; [assumption|lia].
  - apply fills. do 2 (split; [assumption|]). intros w [[? ?]%by_u _]%in_both. split; [assumption|lia].
  - apply fills. do 2 (split; [assumption|]). intros w [_ [? ?]%by_v]%in_both. split; [assumption|lia].
Qed.

(** Take the longest edge uc into the arc. The arc splits at c, or at the far end of the one edge by over c; or y =
    v. *)
Lemma may_fill_is_complete fuel : forall u v inner, on_arc u v inner -> may_fill g fuel u v inner = true.
Proof.
  induction fuel as [|fuel fills]; intros u v inner is_arc; [reflexivity|]. cbn [may_fill].
  destruct (highest place (both inner (neighbours g u))) as [->|(c & at_u & longest)]; [reflexivity|].
  pose proof at_u as [has_c to_c%in_neighbours]%in_both. pose proof is_arc as (? & ? & between).
  destruct (between c has_c).
  set (all := u :: v :: inner).
  assert (vertices : forall x, In x all -> is_vertex x) by (intros x [<-|[<-|[]%between]]; assumption).
  assert (bounds : forall x, In x all -> place u <= place x <= place v) by (intros x [<-|[<-|[]%between]]; lia).
  assert (from_u : forall x y, In x all -> In y all -> adjacent g x y -> place x = place u ->
      place y <= place c \/ place y = place v).
  { intros x y ? [<-|[<-|]] ? ->%injective; auto; [lia|]. left. apply longest, in_both. rewrite in_neighbours. auto. }
  pose proof (fun b c x => room_is_off u v inner b c x is_arc) as off. rewrite !orb_true_iff, !existsb_exists.
  destruct (all_or_some (fun '(x, y) =>
      negb (has (neighbours g x) y &&
      ((place u <? place x) && (place x <? place c) && (place c <? place y)))) (list_prod all all))
    as [none|([b y] & [has_b has_y]%in_prod_iff & [joined%has_spec%in_neighbours order]%negb_false_iff%andb_true_iff)].
  { left. right. exists c. split; [assumption|].
    enough (wall all (without c c inner) c) by (apply split_is_found; auto; lia).
    intros s t has_s has_t in_room joined. specialize (none (s, t) (in_prod _ _ _ _ has_s has_t)).
    cbv beta iota in none.
    rewrite (proj2 (has_spec _ _) (proj2 (in_neighbours _ _ _) joined)) in none.
    specialize (from_u s t has_s has_t joined).
    apply bounds in has_s, has_t. destruct in_room as [?%off|?%off]; auto; lia. }
  assert (over : place u < place b < place c /\ place c < place y) by lia. clear order.
  assert (only : forall s t, In s all -> In t all -> adjacent g s t -> place u <= place s /\ place t <= place v /\
            (place s = place u -> place t <= place c \/ place t = place v) /\
            (alternate (place u) (place c) (place s) (place t) -> place b = place s /\ place y = place t) /\
            (alternate (place b) (place y) (place s) (place t) -> place u = place s /\ place c = place t)).
  { intros s t has_s has_t other. do 2 (split; [apply bounds; assumption|]). split; [apply from_u; assumption|].
    split; apply crossed_once; auto 10; unfold alternate; lia. }
  unfold alternate in only. destruct has_b as [<-|[<-|has_b]]; try lia. destruct has_y as [<-|[<-|has_y]]; try lia.
  - right. exists c. split; [assumption|]. apply existsb_exists. exists b.
    split; [apply in_both; rewrite in_neighbours; auto using adjacent_sym|].
    apply andb_true_iff. split; [apply negb_true_iff, Z.eqb_neq; intros ->; lia|].
    apply split_is_found; auto; [lia|..]; intros s t has_s has_t [?%off|?%off] ?%(only s t has_s has_t); auto; lia.
  - left. right. exists y. split; [assumption|].
    enough (wall all (without y y inner) y) by (apply split_is_found; auto; lia).
    intros s t has_s has_t [?%off|?%off] ?%(only s t has_s has_t); auto; lia.
Qed.

End Arcs.

(** So if the graph has an outer-1-plane order, the search finds a way through. *)
Theorem refutation_is_sound : is_sound refutes.
Proof.
  intros n g part of_g [large all_fail]%andb_true_iff (position & in_circle & injective & _ & once).
  pose (place w := if position w <? position 0 then position w + n else position w).
  assert (places : forall w, 0 <= w < n -> 0 <= position w < n /\
            ((position w < position 0 /\ place w = position w + n) \/
                (position 0 <= position w /\ place w = position w)))
    by (intros w ?%in_circle; unfold place; destruct (Z.ltb_spec (position w) (position 0)); lia).
  clearbody place. assert (first : 0 <= 0 < n) by lia. pose proof (places 0 first) as at_first.
  assert (differ : forall v w, 0 <= v < n -> 0 <= w < n -> place v = place w -> v = w).
  { intros v w in_v in_w ?. apply injective; auto. apply places in in_v, in_w. lia. }
  destruct (highest place (range 1 n)) as [empty|(v & has_v & last)];
    [pose proof (in_range 1 n 1) as one; rewrite empty in one; cbn in one; lia|].
  rewrite forallb_forall in all_fail. specialize (all_fail v has_v). apply in_range in has_v.
  rewrite (may_fill_is_complete part place (fun w => 0 <= w < n)) in all_fail; [discriminate|assumption| |].
  - assert (turned : forall a b c, 0 <= a < n -> 0 <= b < n -> 0 <= c < n -> cyclic (place a) (place b) (place c) ->
        cyclic (position a) (position b) (position c)).
    { clear - places. intros a b c [? [[? ->]|[? ->]]]%places [? [[? ->]|[? ->]]]%places [? [[? ->]|[? ->]]]%places;
        unfold cyclic; lia. }
    assert (across : forall a b c d, 0 <= a < n -> 0 <= b < n -> 0 <= c < n -> 0 <= d < n ->
              alternate (place a) (place b) (place c) (place d) ->
                cross (position a) (position b) (position c) (position d)).
    { clear - turned. intros a b c d ? ? ? ? [|]; [left|right]; split; apply turned; auto; unfold cyclic; lia. }
    assert (image : forall a b, adjacent part a b -> adjacent (renumbered position g) (position a) (position b))
      by (intros; apply adjacent_renumbered; eauto 6).
    intros a b c d e f (? & ? & ? & ? & ? & ?) ab%image cd%image ef%image one other.
    destruct (once _ _ _ _ _ _ ab cd ef) as [[->%injective ->%injective]|[->%injective ->%injective]]; auto.
    clear - one other. unfold alternate in *. lia.
  - split; [assumption|]. split; [lia|]. intros w (in_w%in_range & ? & ?)%in_without. split; [assumption|].
    pose proof (last w ltac:(apply in_range; lia)). pose proof (differ w v). pose proof (differ w 0).
    pose proof (places w in_w). lia.
Qed.
