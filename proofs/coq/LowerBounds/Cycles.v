(** A cycle of an outerplane graph visits its vertices in the order of the circle, forwards or backwards. *)
From Outerdraw Require Export LowerBoundStatement Graph.Corners Graph.Sets.

Definition visits (v : Z -> Z) (c : list Z) : Prop := forall w, In w c <-> exists i, v i = w.
Definition along (forwards : bool) (c : list Z) (a b : Z) : Prop := if forwards then side c a b else side c b a.
Definition runs (forwards : bool) (v : Z -> Z) (c : list Z) : Prop :=
  visits v c /\ forall i, along forwards c (v i) (v (i + 1)).

Definition has_three (c : list Z) : Prop := exists x y z, In x c /\ In y c /\ In z c /\ x < y < z.

(** The vertices of a cycle, which may have chords. *)
Definition ring (g : graph) (c : list Z) : Prop := has_three c /\ forall a b, side c a b -> adjacent g a b.

Lemma face_is_ring g f : face g f -> ring g f.
Proof. intros is_face. split; [apply is_face|apply (side_adjacent is_face)]. Qed.

Lemma side_one_way c a b : has_three c -> side c a b -> side c b a -> False.
Proof.
  intros (x & y & z & ? & ? & ? & ?) (_ & _ & ? & forth) (_ & _ & _ & back). on_elements. unfold cyclic in *. lia.
Qed.

Lemma visited v c i : visits v c -> In (v i) c.
Proof. intros members. apply members. eauto. Qed.

Lemma runs_same forwards v c c' : same c c' -> runs forwards v c -> runs forwards v c'.
Proof.
  intros equal [members sides]. split; [intros w; rewrite <- (equal w); apply members|].
  intros i. specialize (sides i). destruct forwards; exact (side_same _ _ _ _ equal sides).
Qed.

Lemma runs_along forwards v c a b : runs forwards v c -> along forwards c a b -> exists i, v i = a /\ v (i + 1) = b.
Proof.
  intros [members sides] is_side. assert (In a c) as [i <-]%members by (destruct forwards; apply is_side).
  exists i. specialize (sides i). destruct forwards; eauto using side_out_unique, side_in_unique.
Qed.

Section Cycle.
Context {g : graph} {v : Z -> Z}.
Hypothesis is_cycle : cycle g v.

Lemma same_next i j : v i = v j <-> v (i + 1) = v (j + 1).
Proof.
  destruct is_cycle as (_ & k & _ & period). rewrite !period. replace (j + 1 - (i + 1)) with (j - i) by lia. tauto.
Qed.

Lemma one_round start : exists k, 3 <= k /\ (forall i j, 0 < j - i < k -> v i <> v j) /\
  (forall i j, v (i + j * k) = v i) /\ forall j, exists i, start <= i < start + k /\ v i = v j.
Proof.
  destruct is_cycle as (_ & k & ? & period). exists k. split; [assumption|]. repeat split.
  - intros i j ? ?%period%Z.divide_pos_le; lia.
  - intros i j. apply period. exists (- j). lia.
  - intros j. exists (start + (j - start) mod k). pose proof (Z.mod_pos_bound (j - start) k). split; [lia|].
    apply period. exists ((j - start) / k). pose proof (Z.div_mod (j - start) k). lia.
Qed.

Lemma three_in_a_row i : v i <> v (i + 1) /\ v (i + 1) <> v (i + 1 + 1) /\ v i <> v (i + 1 + 1).
Proof. destruct (one_round 0) as (k & ? & differ & _). repeat split; apply differ; lia. Qed.

(** What passes from each edge to the next holds all the way round. *)
Lemma round_induction (P : Z -> Z -> Prop) start : P (v start) (v (start + 1)) ->
  (forall i, P (v i) (v (i + 1)) -> P (v (i + 1)) (v (i + 1 + 1))) -> forall j, P (v j) (v (j + 1)).
Proof.
  intros first onwards j. destruct (one_round start) as (k & _ & _ & _ & met), (met j) as (i & ? & equal).
  rewrite <- (proj1 (same_next i j) equal), <- equal.
  apply (induction_from (fun i => P (v i) (v (i + 1))) start i); auto. lia.
Qed.

Lemma edges_listed : exists places, forall j, exists i, In i places /\ v i = v j /\ v (i + 1) = v (j + 1).
Proof.
  destruct (one_round 0) as (k & _ & _ & _ & met). exists (range 0 k). intros j. destruct (met j) as (i & ? & equal).
  exists i. rewrite in_range, <- same_next. auto.
Qed.

Lemma vertices_listed : exists c, visits v c.
Proof.
  destruct edges_listed as [places met]. exists (map v places). intros w. rewrite in_map_iff.
  split; [intros (i & ? & _); eauto|]. intros [j <-]. destruct (met j) as (i & ? & ? & _). eauto.
Qed.

Lemma visits_three c : visits v c -> has_three c.
Proof.
  intros members. assert (any : forall i j l, v i < v j < v l -> has_three c)
    by (intros i j l ?; exists (v i), (v j), (v l); auto using visited).
  destruct (three_in_a_row 0) as (? & ? & ?). cbn in *.
  destruct (Z_lt_dec (v 0) (v 1)), (Z_lt_dec (v 1) (v 2)), (Z_lt_dec (v 0) (v 2));
    solve [apply (any 0 1 2); lia|apply (any 0 2 1); lia|apply (any 1 0 2); lia
          |apply (any 1 2 0); lia|apply (any 2 0 1); lia|apply (any 2 1 0); lia].
Qed.

Variable n : Z.
Hypothesis is_outerplane : outerplane n g.

Lemma stays_in_arc a b x y : adjacent g a b -> adjacent g x y -> y <> a -> y <> b -> cyclic a x b -> cyclic a y b.
Proof.
  intros one other ? ?. pose proof (adjacent_sym _ _ _ one). pose proof (adjacent_sym _ _ _ other).
  assert (apart : forall a b x y, adjacent g a b -> adjacent g x y -> ~ (a < x < b /\ b < y))
    by (intros ? ? ? ? ? ? order; apply (proj2 is_outerplane) with (3 := order); split; auto; lia).
  destruct (Z_lt_dec a b), (Z_lt_dec x y);
    [pose proof (apart a b x y); pose proof (apart x y a b)|pose proof (apart a b y x); pose proof (apart y x a b)
    |pose proof (apart b a x y); pose proof (apart x y b a)|pose proof (apart b a y x); pose proof (apart y x b a)];
    clear apart; unfold cyclic; intuition lia.
Qed.

(** The rest of the cycle cannot cross one of its edges, and so it stays on one side of that. *)
Lemma edge_is_side c i : visits v c -> exists forwards, along forwards c (v i) (v (i + 1)).
Proof.
  intros members. destruct (one_round i) as (k & ? & differ & _ & met), is_cycle as [joined _].
  assert (side_of : forall a b, a = v i /\ b = v (i + 1) \/ b = v i /\ a = v (i + 1) ->
                      cyclic b (v (i + 1 + 1)) a -> side c a b).
  { intros a b ends first. assert (adjacent g b a) by (destruct ends as [[-> ->]|[-> ->]]; auto using adjacent_sym).
    do 2 (split; [destruct ends as [[-> ->]|[-> ->]]; apply visited, members|]).
    split; [unfold cyclic in first; lia|]. intros w [j <-]%members. destruct (met j) as (l & ? & <-).
    assert (cases : l = i \/ l = i + 1 \/ i + 1 + 1 <= l) by lia.
    destruct cases as [->|[->|]]; [unfold cyclic; lia..|].
    enough (cyclic b (v l) a) by (unfold cyclic in *; lia).
    apply (induction_from (fun l => cyclic b (v l) a) (i + 1 + 1) l); [assumption| |lia]. intros m ?.
    pose proof (differ i (m + 1)). pose proof (differ (i + 1) (m + 1)). apply stays_in_arc; auto; lia. }
  pose proof (three_in_a_row i).
  assert (cyclic (v (i + 1)) (v (i + 1 + 1)) (v i) \/ cyclic (v i) (v (i + 1 + 1)) (v (i + 1))) as [|]
    by (unfold cyclic; lia); [exists true|exists false]; apply side_of; auto.
Qed.

(** Two edges that follow each other go the same way round, and so all do. *)
Theorem cycle_runs_round : exists forwards c, runs forwards v c.
Proof.
  destruct vertices_listed as [c members], (edge_is_side c 0 members) as [forwards first]. exists forwards, c.
  split; [assumption|]. apply (round_induction (along forwards c) 0 first). intros i one.
  destruct (edge_is_side c (i + 1) members) as [next other], (three_in_a_row i) as (_ & _ & differ).
  destruct forwards, next; try assumption; destruct differ; eauto using side_out_unique, side_in_unique.
Qed.
End Cycle.

Theorem cycle_is_ring n g v : outerplane n g -> cycle g v -> exists forwards c, ring g c /\ runs forwards v c.
Proof.
  intros is_outerplane is_cycle. destruct (cycle_runs_round is_cycle n is_outerplane) as (forwards & c & round).
  exists forwards, c. split; [|assumption]. split; [exact (visits_three is_cycle c (proj1 round))|]. intros a b is_side.
  destruct forwards; apply (runs_along _ _ _ _ _ round) in is_side as (i & <- & <-); [|apply adjacent_sym];
    apply is_cycle.
Qed.

Lemma filtered_is_sorted (test : Z -> bool) count : forall a i j,
  let kept := filter test (count_from a count) in (i < j < length kept)%nat -> nth i kept 0 < nth j kept 0.
Proof.
  induction count as [|count sorted]; intros a i j; cbn; [lia|]. destruct (test a); [cbn|apply sorted].
  destruct j as [|j]; [lia|]. intros ?. destruct i; [|apply sorted; lia]. set (kept := filter _ _) in *.
  assert (In (nth j kept 0) kept) as [?%in_count_from _]%filter_In by (apply nth_In; lia). lia.
Qed.

Lemma sorted_vertices c : has_three c -> exists k v, 3 <= k /\
  (forall i j, 0 <= i < j -> j < k -> v i < v j) /\ forall w, In w c <-> exists i, 0 <= i < k /\ v i = w.
Proof.
  intros (x & y & z & has_x & has_y & has_z & order). destruct (extremes c x has_x) as (lo & hi & _ & _ & bounded).
  set (sorted := filter (has c) (range lo (hi + 1))).
  assert (members : forall w, In w c <-> In w sorted).
  { intros w. unfold sorted. rewrite filter_In, has_spec, in_range. pose proof (bounded w). intuition lia. }
  exists (Z.of_nat (length sorted)), (fun i => nth (Z.to_nat i) sorted 0). split; [|split].
  - enough (length [x; y; z] <= length sorted)%nat by (cbn [length] in *; lia).
    apply NoDup_incl_length; [repeat constructor; cbn; lia|]. intros w [<-|[<-|[<-|[]]]]; apply members; assumption.
  - intros i j ? ?. apply filtered_is_sorted. fold (range lo (hi + 1)) sorted. lia.
  - intros w. rewrite members. split; [|intros (i & ? & <-); apply nth_In; lia].
    intros (i & ? & <-)%(In_nth _ _ 0). exists (Z.of_nat i). rewrite Nat2Z.id. lia.
Qed.

(** Conversely, a ring's vertices in their order form a cycle. *)
Theorem ring_has_cycle g c : ring g c -> exists v, cycle g v /\ runs true v c.
Proof.
  intros [(k & v & ? & rising & members)%sorted_vertices joined]. exists (fun i => v (i mod k)).
  assert (bounded : forall i, 0 <= i mod k < k) by (intros; apply Z.mod_pos_bound; lia).
  assert (compare : forall s t, 0 <= s < k -> 0 <= t < k -> (s < t <-> v s < v t) /\ (s = t <-> v s = v t)).
  { intros s t ? ?. pose proof (rising s t). pose proof (rising t s). destruct (Z.eq_dec s t) as [->|]; lia. }
  assert (sides : forall i, side c (v (i mod k)) (v ((i + 1) mod k))).
  { intros i. do 2 (split; [apply members; eauto|]). rewrite <- Z.add_mod_idemp_l by lia.
    generalize (i mod k) (bounded i). intros x ?.
    assert (next : (x + 1) mod k = x + 1 /\ x + 1 < k \/ (x + 1) mod k = 0 /\ x + 1 = k).
    { destruct (Z.eq_dec (x + 1) k) as [->|]; [rewrite Z.mod_same|rewrite Z.mod_small]; lia. }
    revert next. generalize ((x + 1) mod k). intros y next. pose proof (compare x y). split; [lia|].
    intros w (s & ? & <-)%members. pose proof (compare x s). pose proof (compare y s). unfold cyclic. lia. }
  split; (split; [|try exact sides]).
  - intros i. apply joined, sides.
  - exists k. split; [assumption|]. intros i j. rewrite <- (proj2 (compare _ _ (bounded i) (bounded j))). split.
    + intros ?. exists (j / k - i / k). pose proof (Z.div_mod i k). pose proof (Z.div_mod j k). lia.
    + intros [rounds ?]. replace j with (i + rounds * k) by lia. rewrite Z.mod_add; lia.
  - intros w. rewrite members. split; [|intros [i <-]; eauto]. intros (i & ? & <-). exists i. now rewrite Z.mod_small.
Qed.
