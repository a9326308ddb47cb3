(** The checker accepts exactly the drawings that meet the statement. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Checker.Check Geometry.Apart.

Lemma forallb_pairs {A B} (test : A * B -> bool) items :
  forallb test items = true <-> forall a b, In (a, b) items -> test (a, b) = true.
Proof. rewrite forallb_forall. split; [auto|intros all []; auto]. Qed.

Lemma implies_spec (a b : bool) : (a ~> b) = true <-> (a = true -> b = true).
Proof. destruct a; intuition congruence. Qed.

Lemma negb_spec b : negb b = true <-> b <> true.
Proof. destruct b; cbn; intuition congruence. Qed.

Lemma member_spec w f : member w f = true <-> In w f.
Proof. unfold member. rewrite existsb_exists. setoid_rewrite Z.eqb_eq. split; [intros (? & ? & ->)|]; eauto. Qed.

Lemma is_cyclic_spec a b c : is_cyclic a b c = true <-> cyclic a b c.
Proof. unfold is_cyclic, cyclic. lia. Qed.

Lemma is_side_spec f a b : In a f -> In b f -> is_side f a b = true <-> side f a b.
Proof.
  intros. unfold is_side, side. rewrite andb_true_iff, forallb_forall. setoid_rewrite negb_spec.
  setoid_rewrite is_cyclic_spec. rewrite Z.eqb_eq. tauto.
Qed.

Lemma in_sides f a b : In (a, b) (sides f) <-> side f a b.
Proof.
  unfold sides. rewrite in_flat_map. setoid_rewrite in_map_iff. setoid_rewrite filter_In. split.
  - intros (x & ? & y & [= <- <-] & ? & ?). apply is_side_spec; auto.
  - intros holds. pose proof holds as (? & ? & _). exists a. split; [assumption|]. exists b. rewrite is_side_spec; auto.
Qed.

Lemma is_outerplane_spec n g : is_outerplane n g = true <-> outerplane n g.
Proof.
  unfold is_outerplane, outerplane. rewrite andb_true_iff, !forallb_pairs. setoid_rewrite forallb_pairs.
  setoid_rewrite in_edges. setoid_rewrite in_darts. split; intros [ends nests]; split.
  - intros a b ?%ends. lia.
  - intros a b c d one other. specialize (nests a b one c d other). lia.
  - intros a b ?%ends. lia.
  - intros a b one c d other. specialize (nests a b c d one other). lia.
Qed.

Lemma is_face_spec g f : is_face g f = true <-> face g f.
Proof.
  unfold is_face, face. rewrite andb_true_iff. apply ZifyClasses.and_morph.
  - rewrite existsb_exists. setoid_rewrite andb_true_iff. setoid_rewrite existsb_exists. setoid_rewrite Z.ltb_lt. split.
    + intros (b & ? & (a & ? & ?) & c & ? & ?). exists a, b, c. auto.
    + intros (a & b & c & ? & ? & ? & ? & ?). exists b. repeat split; eauto.
  - rewrite forallb_forall. setoid_rewrite forallb_forall.
    assert (one : forall a b, In a f -> In b f ->
        eqb (member b (neighbours g a)) (is_side f a b || is_side f b a) = true <->
                                                  (adjacent g a b <-> side f a b \/ side f b a)).
    { intros. rewrite eqb_true_iff, eq_iff_eq_true, member_spec, in_neighbours, orb_true_iff, !is_side_spec; tauto. }
    split; intros all; intros; apply one; auto.
Qed.

Lemma faces_sound g f : In f (faces g) -> face g f.
Proof. intros [_ ?]%filter_In. apply is_face_spec. assumption. Qed.

Lemma faces_complete g f : nested g -> face g f -> exists f', In f' (faces g) /\ same f f'.
Proof.
  intros is_nested is_face. destruct (third_vertex g f 0 0 is_face) as (w & (lo & hi & ? & ? & ?)%extremes & _).
  destruct (face_is_visible g is_nested f lo hi) as [top sees]; auto.
  assert (equal : same f (under g lo hi)) by (intros x; rewrite in_under; apply sees).
  exists (under g lo hi). split; [|assumption]. apply filter_In.
  split; [|apply is_face_spec, (face_same g f); assumption].
  apply in_map_iff. exists (lo, hi). rewrite in_edges. auto.
Qed.

Lemma meeting_spec (a b c d : point) : solvable (meeting a b c d) = true <-> exists q, between a b q /\ between c d q.
Proof.
  rewrite solvable_spec. unfold meeting, between. cbn [app rational qx qy]. split.
  - intros (s & t & all). rewrite !Forall_cons_iff in all. revert all. unfold holds, rest, above.
    cbn [first second constant strict]. to_rationals. change (inject_Z 1) with 1%Q. change (inject_Z (-1)) with (-1)%Q.
    intros (? & ? & ? & ? & ? & ? & ? & ? & _). eexists (QPoint _ _). cbn [qx qy]. split; [exists s|exists t].
    + split; [lra|]. split; reflexivity.
    + lra.
  - intros (q & (s & ? & ? & ?) & t & ? & ? & ?). exists s, t. repeat apply Forall_cons; [..|apply Forall_nil];
      unfold holds, rest, above; cbn [first second constant strict]; to_rationals;
      change (inject_Z 1) with 1%Q; change (inject_Z (-1)) with (-1)%Q; lra.
Qed.

Lemma on_edge_spec (a b w : point) : solvable (meeting a b w w) = true <-> between a b w.
Proof.
  rewrite meeting_spec. split.
  - intros (q & (s & ? & ? & ?) & t & _ & ? & ?). exists s. lra.
  - exists w. split; [assumption|]. exists (1 # 2)%Q. lra.
Qed.

Lemma left_of_spec (a b : point) x y : holds x y (left_of a b) <-> (0 < qturn a b (QPoint x y))%Q.
Proof. unfold holds, rest, above, qturn. cbn. to_rationals. split; lra. Qed.

Section Drawing.
Variables (n : Z) (g : graph) (p : drawing).
Hypothesis is_outer : outerplane n g.

Lemma behind_excludes f f' q : face g f' -> is_behind p (sides f) f' = true -> inside p f q -> inside p f' q -> False.
Proof.
  intros is_face ([a b] & is_side%in_sides & behind)%existsb_exists in_f in_f'. rewrite forallb_forall in behind.
  destruct (third_vertex g f' 0 0 is_face) as (w & ? & _).
  destruct (amid_face g p f' q is_face in_f' (p b) (p a) w) as [beyond _]; auto.
  { intros x ?%behind. rewrite turn_swap. lia. }
  specialize (in_f a b is_side). unfold qturn in *. lra.
Qed.

Lemma overlap_spec f f' : face g f -> face g f' ->
  overlap p f f' (sides f) (sides f') = true <-> exists q, inside p f q /\ inside p f' q.
Proof.
  intros one other. unfold overlap. rewrite !andb_true_iff, !negb_spec, solvable_spec.
  assert (system : forall x y, Forall (holds x y) (map (fun '(a, b) => left_of (p a) (p b)) (sides f ++ sides f')) <->
                               inside p f (QPoint x y) /\ inside p f' (QPoint x y)).
  { intros x y. rewrite Forall_map, Forall_app, !Forall_forall. unfold inside.
    split; intros [all all']; split; try intros [a b] ?%in_sides; try intros a b ?%in_sides; try apply left_of_spec;
      auto.
    - apply (all (a, b)). assumption.
    - apply (all' (a, b)). assumption. }
  setoid_rewrite system. split; [intros [_ (x & y & ?)]; eauto|].
  intros ([x y] & ? & ?). split; [split; intros ?|eauto];
    [apply (behind_excludes f f' (QPoint x y))|apply (behind_excludes f' f (QPoint x y))]; auto.
Qed.

(** What holds for the faces that were found, and is true of a face by its vertices alone, holds for all. *)
Lemma all_faces (test : list Z * list (Z * Z) -> bool) (P : list Z -> Prop) :
  (forall f, face g f -> test (f, sides f) = true <-> P f) -> (forall f f', same f f' -> P f' -> P f) ->
  forallb test (map (fun f => (f, sides f)) (faces g)) = true <-> forall f, face g f -> P f.
Proof.
  intros decides by_vertices. rewrite forallb_forall. split.
  - intros all f (f' & found & equal)%faces_complete; [|exact (proj2 is_outer)].
    apply (by_vertices f f' equal), decides, all, in_map_iff; eauto using faces_sound.
  - intros all ? (f & <- & is_face%faces_sound)%in_map_iff. apply decides; auto.
Qed.

Lemma inside_same f f' q : same f f' -> inside p f q -> inside p f' q.
Proof. intros equal%same_sym is_inside a b ?. eauto using side_same. Qed.

(** Each test decides one field of [good]. *)
Lemma is_good_spec : is_good p n g = true <-> good n g p.
Proof.
  assert (fields : good n g p <-> ((((((
    forall v w, 0 <= v < n -> 0 <= w < n -> p v = p w -> v = w) /\
    forall a b w, edge g a b -> 0 <= w < n -> ~ between (p a) (p b) (p w)) /\
    forall a b c d q, edge g a b -> edge g c d -> between (p a) (p b) q -> between (p c) (p d) q -> a = c /\ b = d) /\
    forall f, face g f -> convex p f) /\
    forall f, face g f -> forall w, 0 <= w < n -> ~ inside p f (p w)) /\
    forall f, face g f -> forall f', face g f' -> forall q, inside p f q -> inside p f' q -> same f f') /\
    forall v a b c, adjacent g v a -> adjacent g v b -> adjacent g v c -> cyclic v a b -> cyclic v b c ->
      fan_out (p v) (p a) (p b) (p c)).
  { split; [intros []; repeat (split; [|solve [eauto]]); assumption|intros ((((((? & ?) & ?) & ?) & ?) & ?) & ?); split;
        eauto]. }
  rewrite fields. clear fields. unfold is_good. rewrite !andb_true_iff. repeat apply ZifyClasses.and_morph.
  - rewrite forallb_forall. setoid_rewrite forallb_forall. setoid_rewrite implies_spec. setoid_rewrite in_range.
    split; intros all v; [intros w ? ? equal; apply Z.eqb_eq, all; auto; rewrite equal; lia|].
    intros ? w ? ?. apply Z.eqb_eq, all; auto. destruct (p v), (p w). cbn in *. f_equal; lia.
  - rewrite forallb_pairs. setoid_rewrite forallb_forall. setoid_rewrite negb_spec. setoid_rewrite on_edge_spec.
    setoid_rewrite in_edges. setoid_rewrite in_range. split; auto.
  - rewrite forallb_pairs. setoid_rewrite forallb_pairs. setoid_rewrite implies_spec. setoid_rewrite meeting_spec.
    setoid_rewrite in_edges. setoid_rewrite andb_true_iff. setoid_rewrite Z.eqb_eq. split; [eauto|].
    intros all a b ? c d ? (q & ? & ?). eauto.
  - apply all_faces.
    + intros f _. rewrite forallb_pairs. setoid_rewrite in_sides. setoid_rewrite andb_true_iff.
      setoid_rewrite forallb_forall.
      setoid_rewrite existsb_exists. setoid_rewrite Z.leb_le. setoid_rewrite Z.ltb_lt. reflexivity.
    + intros f f' equal is_convex a b ?. unfold same in equal. setoid_rewrite equal. eauto using side_same.
  - apply all_faces.
    + intros f _. rewrite forallb_forall. setoid_rewrite in_range. setoid_rewrite negb_spec.
      setoid_rewrite forallb_pairs.
      setoid_rewrite in_sides. unfold inside. setoid_rewrite qturn_rational. setoid_rewrite Z.ltb_lt.
      setoid_rewrite Zlt_Qlt at 2. reflexivity.
    + intros f f' equal outside w ? ?. apply (outside w); eauto using inside_same.
  - apply all_faces.
    + intros f is_face. apply all_faces.
      * intros f' is_face'. rewrite orb_true_iff, negb_spec.
        assert (equality : forallb (fun w => member w f') f && forallb (fun w => member w f) f' = true <-> same f f').
        { rewrite andb_true_iff, !forallb_forall. setoid_rewrite member_spec. unfold same. firstorder. }
        rewrite equality. pose proof (overlap_spec f f' is_face is_face') as meets. destruct (overlap _ _ _ _ _).
        -- destruct (proj1 meets eq_refl) as (q & ? & ?). split; [intros [|]; tauto|eauto].
        -- split; [|right; discriminate]. intros _ q ? ?. enough (false = true) by discriminate. apply meets. eauto.
      * intros f' f'' equal disjoint q ? ? w. rewrite (equal w). apply (disjoint q); eauto using inside_same.
    + intros f f'' equal disjoint f' ? q ? ? w. rewrite (equal w).
      apply (disjoint f' ltac:(assumption) q); eauto using inside_same.
  - assert (fan : forall v a b c, is_fan v a b c = true <-> fan_out v a b c) by (intros; unfold is_fan, fan_out; lia).
    rewrite forallb_forall. do 2 setoid_rewrite forallb_forall. setoid_rewrite implies_spec.
    setoid_rewrite forallb_forall.
    setoid_rewrite implies_spec. setoid_rewrite fan. setoid_rewrite is_cyclic_spec. setoid_rewrite in_neighbours.
    setoid_rewrite in_range. split; [|auto]. intros all v a b c to_a. pose proof (proj1 (proj1 is_outer _ _ to_a)).
    auto.
Qed.

End Drawing.

(** The theorems, with the test of the graph included. *)
Theorem check_is_exact n g p : check n g p = true <-> outerplane n g /\ good n g p.
Proof.
  unfold check. rewrite andb_true_iff, is_outerplane_spec.
  split; intros [is_outer ?]; (split; [|apply is_good_spec]); assumption.
Qed.

Theorem check_strictly_is_exact n g p : check_strictly n g p = true <-> outerplane n g /\ strictly_good n g p.
Proof.
  unfold check_strictly, strictly_good. rewrite andb_true_iff, check_is_exact. set (strict := forallb _ _).
  enough (outerplane n g -> strict = true <-> forall f, face g f -> strictly_convex p f) by tauto. intros is_outer.
  apply (all_faces n); auto.
  - intros f _. rewrite forallb_pairs. setoid_rewrite in_sides. setoid_rewrite forallb_forall.
    split; [intros all a b c is_side has_c; specialize (all a b is_side c has_c)|intros all a b is_side c has_c;
        specialize (all a b c is_side has_c)]; lia.
  - intros f f' equal is_strict a b c ? ?%equal. eauto using side_same.
Qed.
