(** An outerpath, numbered from an end face on, is a nest of rungs. *)
From Outerdraw Require Export Geometry.Rotation Theorem12.Ladder.

Lemma uncut_on_circle g c : uncut g c <->
  forall a b x y, adjacent g a b -> In x c -> In y c -> ~ (cyclic a x b /\ cyclic b y a).
Proof.
  unfold cyclic. split.
  - intros is_uncut a b x y joined has_x has_y.
    destruct (Z_lt_dec a b) as [less|]; [specialize (is_uncut a b x y (conj less joined) has_x has_y); lia|].
    destruct (Z_lt_dec b a) as [less|];
      [specialize (is_uncut b a y x (conj less (adjacent_sym _ _ _ joined)) has_y has_x)|]; lia.
  - intros none a b x y [? joined] has_x has_y. specialize (none a b x y joined has_x has_y). lia.
Qed.

Lemma renumber_spec n first w :
  (w < first /\ renumber n first w = w + n - first) \/ (first <= w /\ renumber n first w = w - first).
Proof. unfold renumber. destruct (Z.ltb_spec w first); lia. Qed.

Lemma renumber_cyclic n first a b c : 0 <= a < n -> 0 <= b < n -> 0 <= c < n ->
  cyclic (renumber n first a) (renumber n first b) (renumber n first c) <-> cyclic a b c.
Proof.
  unfold cyclic. destruct (renumber_spec n first a) as [[? ->]|[? ->]], (renumber_spec n first b)
    as [[? ->]|[? ->]], (renumber_spec n first c) as [[? ->]|[? ->]]; lia.
Qed.

Section Outerpath.
Variables (n : Z) (g : graph).
Hypothesis is_outerpath : outerpath n g.
Let large : 3 <= n := proj1 is_outerpath.

Lemma outerpath_dissection : dissection n g.
Proof.
  pose proof is_outerpath as (? & ? & circle & _).
  split; [assumption|..]; intros; (split; [|apply circle; unfold next_to]); lia.
Qed.
Let dissects := outerpath_dissection.
Let is_nested := dissection_nested n g dissects.

Lemma side_over lo hi x y : edge g lo hi -> edge g x y -> lo <= x -> x + 1 < y <= hi -> y - x < hi - lo ->
  exists a b, is_internal_side n g (under g lo hi) (a, b) /\ a <= x /\ y <= b /\ b - a < hi - lo.
Proof.
  intros top inner ? ? ?. pose proof (edge_range n g dissects _ _ top).
  pose proof (under_is_face n g dissects lo hi top ltac:(lia)) as is_face.
  destruct (under_a_side g (under g lo hi) lo hi (x + 1) is_face)
    as [[_ free]%in_under|(a & b & has_a & has_b & over & ? & none)];
    try (apply in_under; split; intros); try lia; [specialize (free _ _ inner); lia|].
  exists a, b. pose proof (no_crossing g is_nested _ _ _ _ over inner).
  destruct (third_vertex g _ lo hi is_face) as (z & has_z & ?). specialize (none z has_z).
  pose proof (proj1 (in_under _ _ _ _) has_b) as [? free]. specialize (free _ _ inner).
  apply in_under in has_z as [? _].
  pose proof (proj1 (in_under _ _ _ _) has_a) as [? _]. split; [|lia]. split; [assumption|].
  split; [unfold next_to; lia|auto].
Qed.

(** No internal edge is over two that lie side by side, and no three lie side by side. *)
Lemma no_fork x y x' y' a b : edge g x y -> edge g x' y' -> edge g a b -> a <= x -> x + 1 < y <= x' ->
  x' + 1 < y' <= b -> b - a = n - 1.
Proof.
  intros one other over ? ? ?. pose proof (edge_range n g dissects _ _ over).
  destruct (lowest_over g x y' a b) as (lo & hi & top & ? & ? & lowest); auto; [lia|]. pose proof (lowest _ _ over).
  destruct (Z.eq_dec (b - a) (n - 1)); [assumption|exfalso].
  destruct (side_over lo hi x y) as (c & d & first & ?), (side_over lo hi x' y') as (c' & d' & second & ?); auto;
    try lia.
  pose proof (lowest _ _ (proj1 first)). pose proof is_outerpath as (_ & _ & _ & path).
  destruct (path (under g lo hi) (lo, hi) (c, d) (c', d')) as [[=]|[[=]|[=]]]; auto; try lia;
    [apply (under_is_face n); auto; lia|].
  split; [assumption|]. split; [unfold next_to; lia|]. rewrite !in_under. repeat split; lia.
Qed.

Lemma no_three x y x' y' x'' y'' : edge g x y -> edge g x' y' -> edge g x'' y'' -> x + 1 < y <= x' ->
  x' + 1 < y' <= x'' -> x'' + 1 < y'' -> False.
Proof.
  intros one two three ? ? ?. pose proof (edge_range n g dissects _ _ one).
  pose proof (edge_range n g dissects _ _ three). pose proof (has_root _ _ dissects) as top.
  destruct (side_over 0 (n - 1) x y) as (a & b & first & ?), (side_over 0 (n - 1) x' y') as (a' & b' & second & ?),
           (side_over 0 (n - 1) x'' y'') as (a'' & b'' & third & ?); auto; try lia.
  pose proof (no_fork _ _ _ _ _ _ one two (proj1 first)). pose proof (no_fork _ _ _ _ _ _ two three (proj1 second)).
  pose proof is_outerpath as (_ & _ & _ & path).
  destruct (path (under g 0 (n - 1)) (a, b) (a', b') (a'', b'')) as [[=]|[[=]|[=]]]; auto; try lia.
  apply (under_is_face n); auto; lia.
Qed.

Lemma in_long_edges first x y : In (x, y) (long_edges n g first) <->
  x + 1 < y /\ exists a b, adjacent g a b /\ x = renumber n first a /\ y = renumber n first b.
Proof.
  unfold long_edges. rewrite filter_In, in_map_iff, Z.ltb_lt. cbn [fst snd]. split.
  - intros [([a b] & [= <- <-] & ?%in_darts) ?]. eauto 6.
  - intros (? & a & b & ?%in_darts & -> & ->). split; [exists (a, b)|]; auto.
Qed.

Lemma long_from_zero x y : In (x, y) (long_edges n g 0) <-> edge g x y /\ x + 1 < y.
Proof.
  assert (kept : forall a b, adjacent g a b -> renumber n 0 a = a /\ renumber n 0 b = b).
  { intros a b (? & ? & _)%(adjacent_range n g dissects). pose proof (renumber_spec n 0 a).
    pose proof (renumber_spec n 0 b). lia. }
  rewrite in_long_edges. split.
  - intros (? & a & b & joined & ? & ?). destruct (kept a b joined). replace x with a by lia. replace y with b by lia.
    repeat split; auto; lia.
  - intros [[_ joined] ?]. destruct (kept x y joined). split; [assumption|]. exists x, y. auto.
Qed.

Definition nest (long : graph) : Prop :=
  forall a b x y, In (a, b) long -> In (x, y) long -> (a <= x /\ y <= b) \/ (x <= a /\ b <= y).

Lemma last_long_edge long : In (0, n - 1) long -> let z := largest 0 (map fst long) in
  (exists b, In (z, b) long) /\ forall x y, In (x, y) long -> x <= z.
Proof.
  intros root z. destruct (largest_spec 0 (map fst long)) as (_ & most & member). fold z in most, member.
  split; [|intros x y ?%(in_map fst)%most; assumption].
  destruct member as [<-|([x y] & <- & ?)%in_map_iff]; eauto.
Qed.

Lemma nest_from_the_last : let first := largest 0 (map fst (long_edges n g 0)) + 1 in
  0 <= first < n /\ nest (long_edges n g first).
Proof.
  pose proof large. destruct (last_long_edge (long_edges n g 0)) as [(b & [final ?]%long_from_zero) most];
    [apply long_from_zero; split; [apply dissects|lia]|].
  set (z := largest _ _) in *. clearbody z. pose proof (edge_range n g dissects _ _ final). split; [lia|].
  assert (images : forall x' y', In (x', y') (long_edges n g (z + 1)) ->
      (x' = 0 /\ y' = n - 1) \/ exists x y, edge g x y /\ 0 <= x <= z /\ x + 1 < y < n /\ y - x < n - 1 /\
            ((y <= z /\ x' = x + n - (z + 1) /\ y' = y + n - (z + 1)) \/
                (z < y /\ x' = y - (z + 1) /\ y' = x + n - (z + 1)))).
  { intros x' y' (? & c & d & (? & ? & oriented)%(adjacent_range n g dissects) & ? & ?)%in_long_edges.
    pose proof (renumber_spec n (z + 1) c). pose proof (renumber_spec n (z + 1) d).
    setoid_rewrite long_from_zero in most.
    destruct (Z.eq_dec (Z.abs (c - d)) 1); [left; lia|right].
    destruct oriented as [own|own]; [exists c, d|exists d, c]; (split; [assumption|]); pose proof (proj1 own);
      pose proof (fun long => most _ _ (conj own long)); lia. }
  intros c d c' d' [|(x & y & one & ?)]%images [|(x' & y' & other & ?)]%images; try lia. clear most images.
  pose proof (no_crossing g is_nested _ _ _ _ one other). pose proof (no_crossing g is_nested _ _ _ _ one final).
  pose proof (no_crossing g is_nested _ _ _ _ other final).
  destruct (Z_le_dec y z), (Z_le_dec y' z); try lia.
  - pose proof (no_three _ _ _ _ _ _ one other final). pose proof (no_three _ _ _ _ _ _ other one final). lia.
  - pose proof (no_fork _ _ _ _ _ _ one final other). lia.
  - pose proof (no_fork _ _ _ _ _ _ other final one). lia.
Qed.

(** The function finds an end face, from which the internal edges are nested. *)
Theorem first_vertex_spec : 0 <= first_vertex n g < n /\ nest (long_edges n g (first_vertex n g)).
Proof.
  pose proof large. unfold first_vertex.
  destruct (is_nest _) eqn:nests; [destruct (_ || _)|]; cbn [andb]; try apply nest_from_the_last.
  split; [lia|]. intros a b x y one other. unfold is_nest in nests. rewrite forallb_forall in nests.
  specialize (nests _ one). cbv beta iota in nests.
  rewrite forallb_forall in nests. specialize (nests _ other). cbv beta iota in nests. lia.
Qed.

Section Renumbered.
Variable first : Z.
Hypothesis first_range : 0 <= first < n.
Hypothesis nests : nest (long_edges n g first).
Let rungs := rungs_from n g first.

Lemma has_new_root : In (0, n - 1) (long_edges n g first).
Proof.
  pose proof large. apply in_long_edges. split; [lia|]. exists first, (if first =? 0 then n - 1 else first - 1).
  pose proof (renumber_spec n first first). pose proof (renumber_spec n first (n - 1)).
  pose proof (renumber_spec n first (first - 1)).
  destruct (Z.eqb_spec first 0); (split; [apply is_outerpath; unfold next_to|]); lia.
Qed.

Theorem rungs_are_drawn : is_ladder rungs (blocks rungs (Z.to_nat n) 0 0 (n - 1)) 0 0 (n - 1).
Proof.
  pose proof large. pose proof has_new_root as root. unfold rungs, rungs_from. set (long := long_edges n g first) in *.
  set (z := if forallb _ _ then _ else _).
  assert (early : forall a b, In (a, b) long -> a <= z /\ z + 1 < b).
  { intros a b member. subst z. destruct (forallb _ _) eqn:lone.
    - rewrite forallb_forall in lone. specialize (lone _ member). unfold is_root in lone. cbn [fst snd] in lone.
      (* In Coq 8.20, Z.div_mod_to_equations loops on the section's hypothesis first_range. *)
      pose proof (Z.div_mod (n - 2) 2). pose proof (Z.mod_pos_bound (n - 2) 2). lia.
    - destruct (last_long_edge long root) as [(y & final) most]. specialize (most _ _ member).
      specialize (nests _ _ _ _ member final).
      apply in_long_edges in member as [? _], final as [? _]. lia. }
  clearbody z. apply (draws_ladder _ z) with (fuel := Z.to_nat n); [|left; reflexivity| |right; assumption|lia|auto].
  - intros a b x y [[= <- <-]|one] [[= <- <-]|other]; try pose proof (early _ _ one); try pose proof (early _ _ other);
      try specialize (nests _ _ _ _ one other); lia.
  - intros a b [[= <- <-]|?%early]; lia.
Qed.

Lemma stays_uncut c : within 0 (n - 1) c -> uncut g c -> uncut rungs (map (renumber n first) c).
Proof.
  intros bounded is_uncut a' b' x' y' [? joined] (x & <- & has_x)%in_map_iff (y & <- & has_y)%in_map_iff.
  destruct joined as [[[= <- <-]|(_ & a & b & joined & -> & ->)%in_long_edges]|[[= <- <-]|[? _]%in_long_edges]];
    try lia.
  pose proof (adjacent_range n g dissects _ _ joined) as (? & ? & _).
  pose proof (proj1 (uncut_on_circle g c) is_uncut a b x y joined has_x has_y) as none.
  apply bounded in has_x, has_y. rewrite <- (renumber_cyclic n first a x b), <- (renumber_cyclic n first b y a) in none
    by lia. unfold cyclic in none. lia.
Qed.

(** A bound on the faces is one on the vertices between two rungs that follow each other. *)
Lemma rungs_are_narrow k : (forall f, face g f -> NoDup f -> Z.of_nat (length f) <= k) -> narrow rungs 0 (n - 1) k.
Proof.
  intros small a a' b' b ? ? ? passes. pose proof large. set (new := range a (a' + 1) ++ range b' (b + 1)).
  assert (in_new : forall w, In w new <-> a <= w <= a' \/ b' <= w <= b)
    by (intros; unfold new; rewrite in_app_iff, !in_range; lia).
  pose (old := filter (fun w => existsb (Z.eqb (renumber n first w)) new) (range 0 n)).
  assert (in_old : forall w, In w old <-> 0 <= w < n /\ In (renumber n first w) new).
  { intros w. unfold old. rewrite filter_In, in_range, existsb_exists. setoid_rewrite Z.eqb_eq.
    split; [intros (? & ? & ? & ->)|intros []]; eauto. }
  destruct (uncut_is_visible n g old dissects) as (lo & hi & top & ? & sees); [intros w [? _]%in_old; lia| |].
  { apply uncut_on_circle. intros c d x y joined [? at_x%in_new]%in_old [? at_y%in_new]%in_old.
    pose proof (adjacent_range n g dissects _ _ joined) as (? & ? & _).
    rewrite <- (renumber_cyclic n first c x d), <- (renumber_cyclic n first d y c) by lia.
    assert (long : forall c d, adjacent g c d -> let x := renumber n first c in let y :=
        renumber n first d in x + 1 < y -> (x <= a /\ b <= y) \/ (a' <= x /\ y <= b')).
    { intros. apply passes. right. apply in_long_edges. eauto 6. }
    pose proof (long _ _ joined). pose proof (long _ _ (adjacent_sym _ _ _ joined)). cbv zeta in *. unfold cyclic.
    lia. }
  specialize (small _ (under_is_face n g dissects lo hi top ltac:(lia)) (NoDup_filter _ (range_distinct _ _))).
  assert (fewer : (length new <= length (map (renumber n first) (under g lo hi)))%nat).
  { apply NoDup_incl_length.
    - apply (NoDup_count_occ Z.eq_dec). intros w. unfold new. rewrite count_occ_app.
      pose proof (proj1 (NoDup_count_occ Z.eq_dec _) (range_distinct a (a' + 1)) w).
      pose proof (proj1 (NoDup_count_occ Z.eq_dec _) (range_distinct b' (b + 1)) w).
      pose proof (count_occ_In Z.eq_dec (range a (a' + 1)) w) as lower.
      pose proof (count_occ_In Z.eq_dec (range b' (b + 1)) w) as upper. rewrite in_range in lower, upper. lia.
    - intros w member. pose proof (proj1 (in_new w) member). pose proof (renumber_spec n (n - first) w).
      pose proof (renumber_spec n first (renumber n (n - first) w)).
      assert (back : renumber n first (renumber n (n - first) w) = w) by lia. rewrite <- back.
      apply in_map, in_under, sees, in_old. rewrite back. split; [lia|assumption]. }
  unfold new in fewer. rewrite map_length, app_length in fewer. pose proof (range_length a (a' + 1)).
  pose proof (range_length b' (b + 1)). lia.
Qed.

End Renumbered.
End Outerpath.
