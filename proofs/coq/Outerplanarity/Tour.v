(** The tour round the outside of an outerplane graph, with no geometry. Let a property of directed edges pass round
    each corner. Then it is the same for all the directed edges of a component that have no face on their left. *)
From Outerdraw Require Export LowerBounds.Rings.

Definition is_first (g : graph) (v a : Z) : Prop := adjacent g v a /\ forall c, adjacent g v c -> ~ cyclic v c a.
Definition is_last (g : graph) (v b : Z) : Prop := adjacent g v b /\ forall c, adjacent g v c -> ~ cyclic v b c.

(** In the rotation at v, the next neighbour after b is a. *)
Definition corner (g : graph) (v b a : Z) : Prop := is_last g v b /\ is_first g v a \/
  adjacent g v b /\ adjacent g v a /\ cyclic v b a /\ forall c, adjacent g v c -> ~ (cyclic v b c /\ cyclic v c a).

Definition has_face_on_left (g : graph) (a b : Z) : Prop := exists f, face g f /\ side f a b.

Lemma best_neighbour g v (score : Z -> Z) limit : (forall c, adjacent g v c -> limit <= score c) \/
  exists b, adjacent g v b /\ score b < limit /\ forall c, adjacent g v c -> score c < limit -> score c <= score b.
Proof.
  destruct (last_below (map score (neighbours g v)) limit)
    as [none|(m & (b & <- & ?%in_neighbours)%in_map_iff & ? & most)]; [left|right; exists b; repeat split; auto];
    intros c ?%in_neighbours; auto using in_map.
Qed.

(** * Under the edge from a to b, the walk from a reaches b, or it turns into the outer corner of a vertex.
    Vertices are called by their distance from a, so that the mirror image needs no proof of its own. *)
Section Walk.
Variables (g : graph) (at_ : Z -> Z) (P : Z -> Z -> Prop) (outer : Z -> Prop) (a b : Z).
Hypothesis top : adjacent g a b.
Hypothesis starts : at_ a = 0.
Hypothesis placed : forall x y, adjacent g x y -> 0 <= at_ x /\ at_ x <> at_ y.
Hypothesis one_to_one : forall x y x' y', adjacent g x y -> adjacent g x' y' -> at_ x = at_ x' -> x = x'.
Hypothesis uncrossed : forall u w x y, adjacent g u w -> adjacent g x y -> ~ (at_ u < at_ x < at_ w /\ at_ w < at_ y).
Notation round x y z := (cyclic (at_ x) (at_ y) (at_ z)).
Hypothesis turns : forall x y z, adjacent g y x -> adjacent g y z -> round y z x ->
  (forall c, adjacent g y c -> ~ (round y z c /\ round y c x)) -> (P x y <-> P y z).
Hypothesis turns_out : forall x y, adjacent g y x -> (forall c, adjacent g y c -> ~ round y c x) -> (P x y <-> outer y).
Hypothesis shorter : forall x y, adjacent g x y -> at_ x < at_ y <= at_ b -> at_ y - at_ x < at_ b ->
  (outer x <-> outer y).

Definition path_to (y : Z) (c : list Z) : Prop := In a c /\ In y c /\
  (forall w, In w c -> at_ w <= at_ y /\ exists u, adjacent g w u) /\
  forall u w, In u c -> In w c -> at_ u < at_ w -> (forall m, In m c -> ~ at_ u < at_ m < at_ w) -> adjacent g u w.

Definition walk_ends : Prop :=
  (P b a <-> outer a) \/ (outer a <-> outer b) /\ exists c m, path_to b c /\ In m c /\ 0 < at_ m < at_ b.

Lemma path_grows y z c : path_to y c -> adjacent g y z -> at_ y < at_ z -> path_to z (z :: c).
Proof.
  intros (has_a & has_y & before & steps) joined ?. do 2 (split; [cbn; auto|]).
  split; [intros w [<-|[]%before]; (split; [lia|eauto using adjacent_sym])|].
  intros u w [<-|has_u] [<-|has_w] ? none; [lia|apply before in has_w; lia| |apply steps; auto using in_cons].
  destruct (before u has_u) as (? & u' & ?). specialize (none y (or_intror has_y)).
  rewrite (one_to_one u u' y z); auto. lia.
Qed.

(** No edge but the top one passes over the edge from x to y. *)
Definition is_highest (x y : Z) : Prop := forall u w, adjacent g u w -> at_ u <= at_ x -> at_ y <= at_ w <= at_ b ->
  at_ u = 0 /\ at_ w = at_ b \/ at_ u = at_ x /\ at_ w = at_ y.

Lemma walk_on fuel : forall x y c, at_ b - at_ y < Z.of_nat fuel -> adjacent g x y -> at_ x < at_ y < at_ b ->
  is_highest x y -> path_to y c -> (P b a <-> P x y) -> (outer a <-> outer y) -> walk_ends.
Proof.
  induction fuel as [|fuel onwards]; intros x y c ? joined ? highest path same_P same_outer; [lia|].
  pose proof (placed x y joined). pose proof (adjacent_sym _ _ _ joined) as back.
  assert (under : forall w, adjacent g y w -> at_ x <= at_ w <= at_ b /\ at_ w <> at_ y).
  { intros w to_w. pose proof (uncrossed a b y w top to_w). pose proof (highest w y (adjacent_sym _ _ _ to_w)).
    pose proof (placed y w to_w). lia. }
  destruct (best_neighbour g y at_ (at_ b + 1)) as [none|(z & next & _ & most)]; [specialize (none x back); lia|].
  assert (farthest : forall w, adjacent g y w -> at_ x <= at_ w <= at_ z)
    by (intros w to_w; specialize (under w to_w); specialize (most w to_w); lia).
  pose proof (under z next). clear most. destruct (Z_lt_dec (at_ z) (at_ y)).
  { left. rewrite same_P, same_outer. apply turns_out; [assumption|]. intros w ?%farthest. unfold cyclic. lia. }
  assert (outer a <-> outer z) by (rewrite same_outer; apply shorter; auto; lia).
  pose proof (path_grows y z c path next ltac:(lia)) as longer. destruct (Z.eq_dec (at_ z) (at_ b)) as [arrived|].
  { apply (one_to_one z y b a) in arrived as ->; auto using adjacent_sym. right. split; [assumption|].
    exists (b :: c), y. split; [assumption|]. split; [right; apply path|lia]. }
  apply (onwards y z (z :: c)); auto; try lia.
  - intros u w over ? ?. destruct (Z.eq_dec (at_ u) (at_ y)) as [->%(one_to_one u w y z over next)|].
    + apply farthest in over. lia.
    + pose proof (highest u w over). pose proof (uncrossed x y u w joined over). lia.
  - rewrite same_P. apply turns; auto; [|intros w ?%farthest]; unfold cyclic; lia.
Qed.

Lemma walk_under : walk_ends.
Proof.
  pose proof (placed b a (adjacent_sym _ _ _ top)).
  assert (later : forall w, adjacent g a w -> 0 < at_ w) by (intros w ?%adjacent_sym%placed; lia).
  destruct (best_neighbour g a at_ (at_ b)) as [none|(z & next & ? & most)].
  { left. apply turns_out; [assumption|]. intros w ?%none. unfold cyclic. lia. }
  pose proof (later z next). apply (walk_on (Z.to_nat (at_ b)) a z [z; a]); auto; try lia.
  - intros u w over ? ?. pose proof (placed u w over). assert (u = a) as -> by (apply (one_to_one u w a b); auto; lia).
    specialize (most w over). lia.
  - apply (path_grows a); auto; [|lia]. do 2 (split; [left; reflexivity|]).
    split; [intros w [<-|[]]; (split; [lia|eauto])|intros u w [<-|[]] [<-|[]]; lia].
  - apply turns; auto; [|intros w to_w; specialize (most w to_w)]; unfold cyclic; lia.
  - apply shorter; auto; lia.
Qed.
End Walk.

Section Tour.
Variables (n : Z) (g : graph) (P : Z -> Z -> Prop).
Hypothesis is_outerplane : outerplane n g.
Hypothesis passes : forall v b a, corner g v b a -> (P v b <-> P a v).

(** The property holds in the corner of v that opens towards the circle. *)
Definition outside (v : Z) : Prop := forall b, is_last g v b -> P v b.

Definition arc (a b : Z) : Z := if a <=? b then b - a else b - a + n.

Lemma arc_spec a b : a <= b /\ arc a b = b - a \/ b < a /\ arc a b = b - a + n.
Proof. unfold arc. destruct (Z.leb_spec a b); lia. Qed.

Lemma ends x y : adjacent g x y -> 0 <= x < n /\ 0 <= y < n /\ x <> y.
Proof. intros joined. pose proof (adjacent_sym _ _ _ joined) as ?%is_outerplane. apply is_outerplane in joined. lia.
Qed.

Lemma arcs_keep_order a x y z : 0 <= x < n -> 0 <= y < n -> 0 <= z < n ->
  (cyclic (arc a x) (arc a y) (arc a z) <-> cyclic x y z) /\ (cyclic (arc x a) (arc y a) (arc z a) <-> cyclic x z y).
Proof.
  unfold arc, cyclic. split; [destruct (Z.leb_spec a x), (Z.leb_spec a y), (Z.leb_spec a z)
                             |destruct (Z.leb_spec x a), (Z.leb_spec y a), (Z.leb_spec z a)]; lia.
Qed.

Lemma never_cross u w x y : adjacent g u w -> adjacent g x y -> cyclic u x w -> cyclic w y u -> False.
Proof.
  intros one other. pose proof (adjacent_sym _ _ _ one). pose proof (adjacent_sym _ _ _ other).
  unfold cyclic. intros [|[|]] [|[|]]; try lia;
    first [apply (proj2 is_outerplane u w x y); unfold edge; intuition lia
          |apply (proj2 is_outerplane y x u w); unfold edge; intuition lia
          |apply (proj2 is_outerplane w u y x); unfold edge; intuition lia
          |apply (proj2 is_outerplane x y w u); unfold edge; intuition lia].
Qed.

Lemma outer_corner v c : adjacent g v c -> exists b a, is_last g v b /\ is_first g v a.
Proof.
  intros joined. pose proof (ends v c joined).
  destruct (best_neighbour g v (arc v) n) as [none|(b & to_b & _ & most)],
    (best_neighbour g v (fun w => arc w v) n) as [none'|(a & to_a & _ & least)];
    try specialize (none c joined); try specialize (none' c joined); pose proof (arc_spec v c);
    pose proof (arc_spec c v); cbn beta in *; try lia.
  exists b, a. repeat split; auto; intros w to_w; pose proof (ends v w to_w); unfold cyclic.
  - specialize (most w to_w). pose proof (ends v b to_b). pose proof (arc_spec v w). pose proof (arc_spec v b). lia.
  - specialize (least w to_w). pose proof (ends v a to_a). pose proof (arc_spec w v). pose proof (arc_spec a v). lia.
Qed.

Lemma outside_by_first v a : is_first g v a -> (P a v <-> outside v).
Proof.
  intros first. split; [intros ? b last; apply (passes v b a); [left|]; auto|].
  destruct (outer_corner v a (proj1 first)) as (b & _ & last & _). intros all. apply (passes v b a); [left|]; auto.
Qed.

Lemma outside_by_last v b : is_last g v b -> (P v b <-> outside v).
Proof.
  intros last. destruct (outer_corner v b (proj1 last)) as (_ & a & _ & first).
  rewrite <- (outside_by_first v a first). apply passes. left. auto.
Qed.

Section Edge.
Variables a b : Z.
Hypothesis top : adjacent g a b.
Hypothesis shorter : forall x y, adjacent g x y -> arc x y < arc a b -> (outside x <-> outside y).

Ltac ranges := repeat match goal with joined : adjacent g _ _ |- _ => apply ends in joined end.
Ltac arcs := ranges; repeat match goal with
  | |- context [arc ?x ?y] => pose proof (arc_spec x y); generalize dependent (arc x y); intros
  | _ : context [arc ?x ?y] |- _ => pose proof (arc_spec x y); generalize dependent (arc x y); intros end; lia.

Let forwards x y z : 0 <= x < n -> 0 <= y < n -> 0 <= z < n -> cyclic (arc a x) (arc a y) (arc a z) <-> cyclic x y z.
Proof. apply arcs_keep_order. Qed.
Let backwards x y z : 0 <= x < n -> 0 <= y < n -> 0 <= z < n -> cyclic (arc x b) (arc y b) (arc z b) <-> cyclic x z y.
Proof. apply arcs_keep_order. Qed.

Lemma walk_from_start : walk_ends g (arc a) P outside a b.
Proof.
  apply walk_under; [assumption|..]. 1-3: clear shorter forwards backwards; intros; arcs.
  - intros u w x y one other ?. apply (never_cross u w x y one other); apply forwards; ranges; unfold cyclic; lia.
  - intros x y z to_x to_z order none. symmetry. apply passes. right. do 2 (split; [assumption|]).
    split; [apply forwards; ranges; tauto|]. intros c to_c. specialize (none c to_c).
    rewrite !forwards in none by (ranges; tauto). assumption.
  - intros x y to_x none. apply outside_by_first. split; [assumption|]. intros c to_c.
    rewrite <- forwards by (ranges; tauto). auto.
  - intros x y joined ? ?. apply shorter; [assumption|]. clear shorter forwards backwards. arcs.
Qed.

Lemma walk_from_end : walk_ends g (fun w => arc w b) (fun x y => P y x) outside b a.
Proof.
  apply walk_under; [auto using adjacent_sym|..]. 1-3: clear shorter forwards backwards; intros; arcs.
  - intros u w x y one other%adjacent_sym ?. apply (never_cross u w y x one other); apply backwards; ranges;
      unfold cyclic; lia.
  - intros x y z to_x to_z order none. apply passes. right. do 2 (split; [assumption|]).
    split; [apply backwards; ranges; tauto|]. intros c to_c. specialize (none c to_c).
    rewrite !backwards in none by (ranges; tauto). tauto.
  - intros x y to_x none. apply outside_by_last. split; [assumption|]. intros c to_c.
    rewrite <- backwards by (ranges; tauto). auto.
  - intros x y joined%adjacent_sym ? ?. symmetry. apply shorter; [assumption|]. clear shorter forwards backwards. arcs.
Qed.

Lemma closed_walk_has_face c m : path_to g (arc a) a b c -> In m c -> 0 < arc a m < arc a b -> has_face_on_left g b a.
Proof.
  clear shorter. intros (has_a & has_b & before & steps) has_m middle. pose proof (ends a b top).
  assert (within_arc : forall w, In w c -> 0 <= w < n /\ 0 <= arc a w <= arc a b).
  { intros w (? & u & ?%ends)%before. pose proof (arc_spec a w). lia. }
  assert (origin : arc a a = 0) by (pose proof (arc_spec a a); lia).
  apply (ring_induction g (fun c => forall x y, side c x y -> has_face_on_left g x y)) with (c := c);
    [intros w ?%ends; lia|unfold has_face_on_left; eauto|intros ? ? ? ? ? _ _ _ _ _ _ parts ? ? ? ? []%parts;
      auto|split|].
  - assert (cyclic a m b) as [|[|]] by (apply forwards; try apply within_arc; auto; unfold cyclic; lia);
      [exists a, m, b|exists m, b, a|exists b, a, m]; auto.
  - intros u w (has_u & has_w & ? & none). destruct (within_arc u has_u), (within_arc w has_w).
    assert (passed : forall x, In x c -> ~ cyclic (arc a u) (arc a x) (arc a w))
      by (intros x ?; rewrite forwards by (apply within_arc; assumption); auto).
    unfold cyclic in passed. destruct (Z_lt_dec (arc a u) (arc a w)); [apply steps; auto; intros x ?%passed; lia|].
    pose proof (passed a has_a). pose proof (passed b has_b).
    assert (u = b /\ w = a) as [-> ->]; [|auto using adjacent_sym].
    pose proof (arc_spec a u). pose proof (arc_spec a w). pose proof (arc_spec a b). lia.
  - repeat split; auto; [lia|]. intros w []%within_arc. rewrite <- forwards by tauto. unfold cyclic. lia.
Qed.
End Edge.

Theorem outside_spreads a b : adjacent g a b -> (outside a <-> outside b).
Proof.
  assert (exists fuel, arc a b < Z.of_nat fuel) as [fuel short] by (exists (Z.to_nat (arc a b + 1)); lia).
  revert a b short. induction fuel as [|fuel smaller]; intros a b short top.
  { apply ends in top. pose proof (arc_spec a b). lia. }
  assert (shorter : forall x y, adjacent g x y -> arc x y < arc a b -> (outside x <-> outside y))
    by (intros; apply smaller; auto; lia).
  destruct (walk_from_start a b top shorter) as [|[? _]], (walk_from_end a b top shorter) as [|[? _]]; tauto.
Qed.

Theorem faced_or_outside a b : adjacent g a b -> has_face_on_left g a b \/ (P a b <-> outside a).
Proof.
  intros top%adjacent_sym. rewrite <- (outside_spreads b a top).
  destruct (walk_from_start b a top) as [|(_ & c & m & ? & ? & ?)]; eauto using outside_spreads, closed_walk_has_face.
Qed.
End Tour.
