(** Lemma 17: without some internal edges no face is a triangle, and no distance is more than four times as large. *)
From Outerdraw Require Export Theorem15.Draw.

Lemma same_edge_spec e e' : same_edge e e' = true <-> e = e'.
Proof. destruct e, e'. unfold same_edge. cbn. split; [intros; f_equal|intros [= -> ->]]; lia. Qed.

Lemma in_sorted items e : In e (fold_right insert_by_length [] items) <-> In e items.
Proof.
  assert (inserted : forall x sorted, In e (insert_by_length x sorted) <-> x = e \/ In e sorted).
  { induction sorted as [|next rest more]; cbn [insert_by_length]; [|destruct (_ <? _)]; cbn [In]; tauto. }
  induction items; cbn [fold_right In]; rewrite ?inserted; tauto.
Qed.

Definition paired (pairs : list ((Z * Z) * (Z * Z))) (t : Z * Z) : Prop :=
  exists other, In (t, other) pairs \/ In (other, t) pairs.

Lemma is_paired_spec pairs t : is_paired pairs t = true <-> paired pairs t.
Proof.
  unfold is_paired. rewrite existsb_exists. setoid_rewrite orb_true_iff. setoid_rewrite same_edge_spec. split.
  - intros ([e e'] & ? & [<-| <-]); eexists; eauto.
  - intros (other & [|]); eexists; split; eauto.
Qed.

(** A matching to which no pair can be added. *)
Lemma pair_up_spec all : let pairs := pair_up all in
  incl pairs all /\ (forall t t', In (t, t') all -> paired pairs t \/ paired pairs t') /\
  forall t t' t'', In (t, t') pairs -> In (t', t'') pairs -> t = t'.
Proof.
  induction all as [|[e e'] all (part & most & apart)]; [cbn; unfold incl; intuition|].
  cbn [pair_up fold_right fst snd]. fold (pair_up all).
  destruct (_ || _) eqn:taken; cbv zeta.
  - rewrite orb_true_iff, !is_paired_spec in taken. split; [apply incl_tl, part|]. split; [|assumption].
    intros t t' [[= <- <-]|]; auto.
  - apply not_true_iff_false in taken. rewrite orb_true_iff, !is_paired_spec in taken.
    split; [intros x [|]; cbn; auto|]. split.
    + intros t t' [[= <- <-]|[[x [|]]|[x [|]]]%most];
        [left; exists e'|left; exists x..|right; exists x|right; exists x]; cbn; auto.
    + intros t t' t'' [[= <- <-]|] [[= <- <-]|]; eauto; destruct taken; unfold paired; eauto.
Qed.

Definition near (g : graph) (most a b : Z) : Prop := exists length, length <= most /\ walk (adjacent g) length a b.

Lemma near_edge g most a b : 1 <= most -> adjacent g a b -> near g most a b.
Proof. exists (0 + 1). split; [lia|]. econstructor; [eassumption|constructor]. Qed.

Lemma near_join g most a b c : near g most a b -> near g most b c -> near g (2 * most) a c.
Proof.
  intros (k & ? & first) (l & ? & second). exists (k + l). split; [lia|]. clear - first second.
  induction first as [|k a x b joined _ rest]; [assumption|]. replace (k + 1 + l) with (k + l + 1) by lia.
  econstructor; eauto.
Qed.

Lemma near_more g most more a b : near g most a b -> most <= more -> near g more a b.
Proof. intros (k & ? & ?) ?. exists k. split; [lia|assumption]. Qed.

Section Lemma17.
Variables (n : Z) (g : graph).
Hypothesis dissects : dissection n g.
Hypothesis is_tidy : tidy g.
Hypothesis is_no_triangle : n <> 3.
Let is_nested := dissection_nested n g dissects.
Let pairs := pair_up (neighbouring_triangles g).

Definition triangle (t : Z * Z) : Prop := In t g /\ is_triangle g t = true.
Definition is_under (t e : Z * Z) : Prop := e = (fst t, apex g t) \/ e = (apex g t, snd t).
Definition unpaired (t : Z * Z) : Prop := triangle t /\ ~ paired pairs t.

Lemma triangle_edges x y : triangle (x, y) -> edge g x y /\ edge g x (apex g (x, y)) /\ edge g (apex g (x, y)) y.
Proof.
  intros [top%is_tidy shape]. pose proof (edge_range n g dissects _ _ top). unfold is_triangle, apex in *.
  cbn [fst snd] in *.
  destruct (reach_spec n g dissects is_tidy x (y - 1)) as (first & [? _] & _); try lia.
  destruct (reach_spec n g dissects is_tidy (reach g x (y - 1)) y) as (second & _); try lia.
  replace (reach g (reach g x (y - 1)) y) with y in second by lia. auto.
Qed.

Lemma triangle_of_edges x z y : edge g x y -> edge g x z -> edge g z y -> triangle (x, y) /\ apex g (x, y) = z.
Proof.
  intros top first second. pose proof (edge_range n g dissects _ _ first).
  pose proof (edge_range n g dissects _ _ second).
  destruct (reach_spec n g dissects is_tidy x (y - 1)) as (longest & [? _] & most); try lia. specialize (most z first).
  pose proof (no_crossing g is_nested _ _ _ _ longest second).
  assert (equal : apex g (x, y) = z) by (unfold apex; cbn; lia).
  split; [|assumption]. split; [apply is_tidy, top|]. unfold is_triangle. rewrite equal. cbn [fst snd].
  destruct (reach_spec n g dissects is_tidy z y) as (_ & [? _] & last); try lia. specialize (last y second). lia.
Qed.

Lemma under_is_shorter t e : triangle t -> is_under t e -> In e g /\ 0 <= fst t <= fst e /\ snd e <= snd t < n /\
  snd e - fst e < snd t - fst t.
Proof.
  destruct t as [x y]. intros (?%(edge_range n g dissects) & first & second)%triangle_edges [->| ->];
    (split; [apply is_tidy; assumption|destruct first, second; cbn [fst snd]; lia]).
Qed.

Lemma one_parent t t' e : triangle t -> triangle t' -> is_under t e -> is_under t' e -> t = t'.
Proof.
  destruct t as [x y], t' as [x' y'].
  intros (top & first & second)%triangle_edges (top' & first' & second')%triangle_edges.
  unfold is_under. cbn [fst snd]. generalize dependent (apex g (x, y)). generalize dependent (apex g (x', y')).
  intros z' first' second' z first second.
  pose proof (no_crossing g is_nested _ _ _ _ top top').
  pose proof (no_crossing g is_nested _ _ _ _ top first'). pose proof (no_crossing g is_nested _ _ _ _ top second').
  pose proof (no_crossing g is_nested _ _ _ _ top' first). pose proof (no_crossing g is_nested _ _ _ _ top' second).
  intros [->| ->] [[= -> ->]|[= -> ->]]; f_equal; lia.
Qed.

Lemma in_neighbouring t e : In (t, e) (neighbouring_triangles g) <-> triangle t /\ is_under t e /\ triangle e.
Proof.
  unfold neighbouring_triangles. rewrite in_flat_map. setoid_rewrite in_sorted. setoid_rewrite in_map_iff.
  setoid_rewrite filter_In. cbn [In]. split.
  - intros (x & ? & y & [= -> ->] & ? & ?). assert (is_under t e) by (unfold is_under; intuition).
    do 2 (split; [assumption|]). split; [apply (under_is_shorter t)|]; assumption.
  - intros (? & below & _ & ?). exists t. split; [assumption|]. exists e. destruct below; auto.
Qed.

Lemma in_pairs t e : In (t, e) pairs -> triangle t /\ is_under t e /\ triangle e.
Proof. intros member. apply in_neighbouring, (proj1 (pair_up_spec _)), member. Qed.

Lemma in_removed e : In e (removed n g) <-> (exists t, In (t, e) pairs) \/ exists t, unpaired t /\ e = lost n g t.
Proof.
  unfold removed, unpaired, triangle. fold pairs. rewrite in_app_iff, !in_map_iff. setoid_rewrite filter_In.
  assert (alone : forall t, is_triangle g t && negb (is_paired pairs t) = true <->
      is_triangle g t = true /\ ~ paired pairs t).
  { intros t. rewrite <- is_paired_spec. lia. }
  setoid_rewrite alone. split.
  - intros [([t x] & <- & ?)|(t & <- & ?)]; [left|right]; exists t; tauto.
  - intros [(t & ?)|(t & ? & ->)]; [left; exists (t, e)|right; exists t]; tauto.
Qed.

Lemma lost_is_internal t : triangle t -> let e := lost n g t in
  (e = t \/ is_under t e) /\ fst e + 1 < snd e /\ e <> (0, n - 1).
Proof.
  destruct t as [x y]. intros (_ & [? _] & [? _])%triangle_edges. unfold lost, is_under.
  destruct (same_edge _ _) eqn:is_root; cbv zeta.
  - apply same_edge_spec in is_root as [= -> ->].
    destruct (Z.ltb_spec 1 (apex g (0, n - 1))); cbn [fst snd]; (split; [auto|split; [|intros [=]]; lia]).
  - apply not_true_iff_false in is_root. rewrite same_edge_spec in is_root. cbn [fst snd].
    split; [auto|split; [lia|assumption]].
Qed.

Lemma loses_one_edge t e : unpaired t -> e = t \/ is_under t e -> In e (removed n g) -> e = lost n g t.
Proof.
  intros [is_t alone] is_side [(t' & member)|(t' & [is_t' alone'] & ->)]%in_removed.
  - destruct alone. destruct is_side as [->|below]; [exists t'; auto|]. destruct (in_pairs _ _ member) as (? & ? & _).
    rewrite (one_parent t t' e); auto. exists e. auto.
  - assert (none : forall t t', triangle t -> triangle t' -> is_under t t' -> paired pairs t \/ paired pairs t').
    { intros. apply pair_up_spec, in_neighbouring. auto. }
    destruct (lost_is_internal t' is_t') as [[own|below'] _], is_side as [equal|below].
    + congruence.
    + rewrite own in below. destruct (none t t'); tauto.
    + rewrite equal in below'. destruct (none t' t); tauto.
    + rewrite (one_parent t t' _ is_t is_t' below below'). reflexivity.
Qed.

Let thinned := remove_triangles n g.

Lemma in_thinned e : In e thinned <-> In e g /\ ~ In e (removed n g).
Proof.
  unfold thinned, remove_triangles, without. rewrite filter_In, negb_true_iff, <- not_true_iff_false, existsb_exists.
  setoid_rewrite same_edge_spec. split; intros [? absent]; (split; [assumption|]); [eauto|intros (? & ? & <-); auto].
Qed.

Lemma thinned_edge a b : edge thinned a b <-> edge g a b /\ ~ In (a, b) (removed n g).
Proof.
  unfold edge at 1, adjacent. rewrite !in_thinned, !(proj2 is_tidy).
  split; [intros [? [|[[? _] _]]]; [assumption|lia]|].
  intros [is_edge ?]. split; [apply is_edge|auto].
Qed.

Lemma removed_is_internal a b : In (a, b) (removed n g) -> a + 1 < b /\ (a, b) <> (0, n - 1).
Proof.
  intros [(t & (is_t & below & _ & shape)%in_pairs)|(t & [?%lost_is_internal _] & equal)]%in_removed.
  - pose proof (under_is_shorter t _ is_t below) as [_ bounds]. unfold is_triangle in shape. cbn [fst snd] in *.
    split; [|intros [=]]; lia.
  - cbv zeta in *. rewrite <- equal in *. tauto.
Qed.

(** The ends of an edge that a lone triangle loses stay within two steps. *)
Lemma kept_or_around t e : unpaired t -> e = lost n g t -> near thinned 2 (fst e) (snd e).
Proof.
  intros alone ->. pose proof (fun e => loses_one_edge t e alone) as only. destruct alone as [is_t _].
  destruct (lost_is_internal t is_t) as [which _]. destruct t as [x y].
  apply triangle_edges in is_t as (top & first & second).
  unfold is_under in *. cbn [fst snd] in *. generalize dependent (apex g (x, y)). intros z first second only which.
  pose proof (proj1 first). pose proof (proj1 second).
  assert (kept : forall a b, edge g a b -> (a, b) = (x, y) \/ (a, b) = (x, z) \/ (a, b) = (z, y) ->
      (a, b) <> lost n g (x, y) ->
            near thinned 1 a b /\ near thinned 1 b a).
  { intros a b ? ? ?. assert (edge thinned a b) as [_ ?] by (apply thinned_edge; auto).
    split; apply near_edge; auto using adjacent_sym; lia. }
  destruct which as [which|[which|which]]; rewrite which in *; cbn [fst snd];
    [apply (near_join _ 1 _ z)|apply (near_join _ 1 _ y)|apply (near_join _ 1 _ x)];
    first [apply (kept x z first); [now auto|intros [=]; lia]|apply (kept z y second); [now auto|intros [=]; lia]
          |apply (kept x y top); [now auto|intros [=]; lia]].
Qed.

(** What is left is a dissection without triangles, in which the ends of each old edge are within four steps. *)
Theorem lemma17 :
  dissection n thinned /\ tidy thinned /\ (forall a b, edge thinned a b -> edge g a b) /\
  (forall x z y, edge thinned x y -> edge thinned x z -> ~ edge thinned z y) /\
  forall a b, edge g a b -> near thinned 4 a b.
Proof.
  assert (fewer : forall a b, edge thinned a b -> edge g a b) by (intros a b [? _]%thinned_edge; assumption).
  split; [|split; [|split; [assumption|split]]].
  - split; [split; [|intros a b c d ?%fewer ?%fewer; apply is_nested; assumption]| |].
    + intros a b joined. apply dissects. unfold adjacent in *. rewrite !in_thinned in joined. tauto.
    + intros w ?. apply thinned_edge. split; [apply dissects; assumption|intros [? _]%removed_is_internal; lia].
    + apply thinned_edge. split; [apply dissects|intros [_ []]%removed_is_internal; reflexivity].
  - split; [apply NoDup_filter, is_tidy|]. intros a b. rewrite thinned_edge, in_thinned, (proj2 is_tidy). reflexivity.
  - intros x z y [top kept]%thinned_edge [first kept']%thinned_edge [second kept'']%thinned_edge.
    destruct (triangle_of_edges x z y top first second) as [is_t <-].
    assert (none : forall e, e = (x, y) \/ is_under (x, y) e -> ~ In e (removed n g))
      by (intros e [->|[->| ->]]; assumption).
    destruct (is_paired pairs (x, y)) eqn:status.
    + apply is_paired_spec in status as (other & [member|member]).
      * apply (none other); [right; apply in_pairs, member|apply in_removed; eauto].
      * apply kept, in_removed. eauto.
    + apply not_true_iff_false in status. rewrite is_paired_spec in status.
      apply (none (lost n g (x, y))); [apply lost_is_internal, is_t|].
      apply in_removed. right. exists (x, y). repeat (split; auto).
  - assert (second_step : forall a b, edge g a b -> (exists t, In (t, (a, b)) pairs) \/ near thinned 2 a b).
    { intros a b ?. destruct (in_dec pair_eq_dec (a, b) (removed n g)) as [[|(t & ? & ?)]%in_removed|]; [auto|right..].
      - apply (kept_or_around t (a, b)); assumption.
      - apply near_edge; [lia|]. apply thinned_edge. auto. }
    intros a b [(t & member)|]%second_step; [|apply (near_more _ 2); [assumption|lia]].
    destruct (in_pairs _ _ member) as (is_t & below & is_e). destruct (triangle_edges a b is_e) as (_ & first & second).
    assert (around : forall x y, edge g x y -> is_under (a, b) (x, y) -> near thinned 2 x y).
    { intros x y [(t' & member')|]%second_step lower; [exfalso|assumption].
      destruct (in_pairs _ _ member') as (? & ? & _).
      rewrite (one_parent t' (a, b) (x, y)) in member'; auto.
      pose proof (under_is_shorter _ _ is_t below) as [_ shorter].
      rewrite (proj2 (proj2 (pair_up_spec _)) _ _ _ member member') in shorter. lia. }
    apply (near_join _ 2 _ (apex g (a, b))); apply around; unfold is_under; auto.
Qed.

End Lemma17.

(** With no triangle, a subgraph of n vertices has at most (3n - 4)/2 edges. *)
Lemma few_edges n g : dissection n g -> tidy g -> (forall x z y, edge g x y -> edge g x z -> ~ edge g z y) ->
  forall a b, 0 <= a < b -> b < n ->
    2 * size g a b <= 3 * (b - a) - 1 /\ (~ edge g a b -> 2 * size g a b <= 3 * (b - a) - 2).
Proof.
  intros dissects is_tidy no_triangle a b. pattern a, b. apply length_induction. clear a b. intros a b shorter ? ?.
  destruct (Z.eq_dec b (a + 1)) as [->|].
  - destruct (size_bounds n g dissects is_tidy a (a + 1)) as [? _]; try lia. split; [lia|]. intros []. apply dissects.
    lia.
  - destruct (size_split n g dissects is_tidy a b) as (m & ? & _ & ? & more); try lia.
    destruct (shorter a m) as [? first], (shorter m b) as [? second]; try lia. specialize (no_triangle a m b).
    destruct (edge_dec g a b) as [top|absent].
    + split; [|tauto]. destruct (edge_dec g a m) as [?%no_triangle%second|?%first]; auto; lia.
    + rewrite more in absent. lia.
Qed.
