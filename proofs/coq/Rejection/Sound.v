(** Each witness that passes its test is a fault. A point inside a fence does not escape, by the even-odd rule. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Rejection.Check Checker.CheckProof.

Lemma is_adjacent_spec g a b : is_adjacent g a b = true <-> adjacent g a b.
Proof.
  unfold is_adjacent, adjacent. rewrite existsb_exists. split.
  - intros ([x y] & ? & ?). assert (x = a /\ y = b \/ x = b /\ y = a) as [[<- <-]|[<- <-]] by lia; auto.
  - intros [|]; eexists; (split; [eassumption|cbn; lia]).
Qed.

Lemma less_is_lt x y : less x y = true <-> (x < y)%Q.
Proof. destruct (less_spec x y); split; auto; [discriminate|lra]. Qed.

Lemma not_less_is_le x y : less x y = false <-> (y <= x)%Q.
Proof. destruct (less_spec x y); split; auto; [discriminate|lra]. Qed.

Section Drawing.
Variables (n : Z) (g : graph) (p : drawing).

Lemma on_an_edge_is_on_segment q : on_an_edge g p q <-> exists a b, adjacent g a b /\ on_segment (p a) (p b) q.
Proof.
  setoid_rewrite on_segment_by_part.
  split; [intros (a & b & t & ? & ? & ?)|intros (a & b & ? & t & ? & ?)]; exists a, b; eauto.
Qed.

Let parity (q : qpoint) := fold_right (fun '(a, b) odd => xorb (ray_crosses q (p a) (p b)) odd) false.

(** Along a walk without a jump, the parity changes only by its two ends. *)
Lemma parity_of_walk q r last walk : forall first,
  (forall a b, In (a, b) (combine (first :: walk) (walk ++ [last])) -> jumps q r (p a) (p b) = false) ->
  xorb (parity q (combine (first :: walk) (walk ++ [last]))) (parity r (combine (first :: walk) (walk ++ [last]))) =
  xorb (is_swept q r (p first)) (is_swept q r (p last)).
Proof.
  induction walk as [|next walk rest]; intros first none; pose proof (none _ _ (or_introl eq_refl)) as step;
    unfold jumps in step.
  - revert step. cbn. repeat destruct (ray_crosses _ _ _); repeat destruct (is_swept _ _ _); easy.
  - specialize (rest next (fun a b later => none a b (or_intror later))). clear none. revert step rest.
    change (combine (first :: _) _) with ((first, next) :: combine (next :: walk) (walk ++ [last])).
    generalize (combine (next :: walk) (walk ++ [last])). intros later. unfold parity. cbn [fold_right].
    repeat destruct (fold_right _ _ _); repeat destruct (ray_crosses _ _ _); repeat destruct (is_swept _ _ _); easy.
Qed.

Section Fence.
Variable fence : list Z.
Hypothesis is_fence : forallb (fun '(a, b) => is_adjacent g a b && is_vertex n a) (rails fence) = true.

Let in_graph a b : In (a, b) (rails fence) -> adjacent g a b /\ 0 <= a < n.
Proof.
  intros [?%is_adjacent_spec range]%(proj1 (forallb_forall _ _) is_fence)%andb_prop. unfold is_vertex in range.
  split; [assumption|lia].
Qed.

Let ends_in_range a b : In (a, b) (rails fence) -> 0 <= b < n.
Proof.
  intros member. assert (listed : In b fence).
  { destruct fence as [|first walk]; [destruct member|]. apply in_combine_r, in_app_iff in member. cbn in *. tauto. }
  assert (long : (length fence <= length (tl fence ++ [hd 0%Z fence]))%nat)
    by (rewrite app_length; destruct fence; cbn; lia).
  enough (exists c, In (b, c) (rails fence)) as [c []%in_graph] by assumption. revert long listed. unfold rails.
  generalize (tl fence ++ [hd 0 fence]). generalize fence. clear.
  induction fence as [|x xs rest]; intros [|y ys] long; cbn in *; try lia. intros [->|later]; [eauto|].
  destruct (rest ys) as [c ?]; [lia|assumption|eauto].
Qed.

Lemma inside_does_not_escape q : escapes n g p q ->
  (forall a b, In (a, b) (rails fence) -> ~ on_segment (p a) (p b) q) -> is_inside p q fence = false.
Proof.
  induction 1 as [q far|q r free _ rest]; intros off.
  - assert (misses : forall a b, In (a, b) (rails fence) -> ray_crosses q (p a) (p b) = false).
    { intros a b member. apply far_ray_misses; apply far; [apply (in_graph a b)|apply (ends_in_range a b)];
      assumption. }
    unfold is_inside. revert misses. generalize (rails fence). clear.
    induction l as [|[a b] later rest]; intros misses; [reflexivity|]. cbn [fold_right].
    rewrite misses, rest; cbn; auto. intros. apply misses. now right.
  - assert (clear : forall a b z, In (a, b) (rails fence) -> between q r z \/ z = r -> ~ on_segment (p a) (p b) z).
    { intros a b z [? _]%in_graph on_way ?. apply (free z on_way), on_an_edge_is_on_segment. eauto. }
    rewrite <- rest by eauto. apply xorb_eq.
    assert (none : forall a b, In (a, b) (rails fence) -> jumps q r (p a) (p b) = false).
    { intros a b member. apply not_true_is_false. intros (z & [|[|]] & ?)%jump_meets;
        [apply (off a b)|apply (clear a b r)|apply (clear a b z)]; eauto using on_segment_coincide. }
    revert none. unfold is_inside, rails. generalize fence. intros [|first walk] none; [reflexivity|].
    rewrite <- (xorb_nilpotent (is_swept q r (p first))) at 3. apply parity_of_walk, none.
Qed.

Lemma enclosed_does_not_escape w : is_inside p (p w) fence = true ->
  forallb (fun '(a, b) => is_off (p w) (p a) (p b)) (rails fence) = true -> ~ escapes n g p (p w).
Proof.
  rewrite forallb_pairs. intros inside off escape%inside_does_not_escape; [congruence|].
  intros a b [apart%negb_true_iff ?]%off%andb_prop [[x y]|[[x y]|?%on_edge_spec]]; [| |congruence];
    unfold Qeq in x, y; cbn in x, y; lia.
Qed.

Lemma in_sight_does_not_escape v q : is_inside p q fence = true -> unobstructed g p v q -> ~ escapes n g p q.
Proof.
  intros inside free escape%inside_does_not_escape; [congruence|].
  intros a b [? _]%in_graph ?. apply (free q); auto. apply on_an_edge_is_on_segment. eauto.
Qed.
End Fence.

Lemma clear_is_unobstructed v q : forallb (is_clear p v q) g = true -> unobstructed g p v q.
Proof.
  rewrite forallb_pairs. intros all z on_way (a & b & u & joined & ? & at_x & at_y).
  assert (exists s t, (0 < qturn s t q /\ 0 <= qturn s t v /\ qturn s t (p a) <= 0 /\ qturn s t (p b) <= 0)%Q)
    as (s & t & ? & ? & ? & ?).
  { destruct joined as [([s t] & _ & test)%all%existsb_exists|([s t] & _ & test)%all%existsb_exists]; exists s, t;
      revert test; unfold parts; rewrite andb_true_iff, negb_true_iff, !orb_false_iff, less_is_lt, !not_less_is_le;
      cbn [fst snd]; tauto. }
  assert (on_edge : (qturn s t z == (1 - u) * qturn s t (p a) + u * qturn s t (p b))%Q)
    by (unfold qturn; rewrite at_x, at_y; ring).
  clear at_x at_y. destruct on_way as [on_way| ->]; [|nra]. pose proof (between_left s t _ _ _ on_way). nra.
Qed.

Lemma wide_angle_is_inside backs v q fence : is_vertex n v &&
  forallb (fun '(a, b) => is_adjacent g a b && is_vertex n a) (rails fence) && is_inside p q fence &&
  less 0 (cosine (p v) q q) && forallb (is_clear p (p v) q) g = true ->
  Forall backs (map (fun a => cosine (p v) q (p a)) (neighbours g v)) -> ~ wide_angles_are_outside backs n g p.
Proof.
  rewrite !andb_true_iff, less_is_lt, Forall_map, Forall_forall. unfold is_vertex at 1.
  intros ((((? & is_fence) & inside) & ?) & free%clear_is_unobstructed) all [_ outside].
  apply (in_sight_does_not_escape fence is_fence (p v) q inside free), (outside v); auto; [lia|].
  intros a ?%in_neighbours. auto.
Qed.
End Drawing.

Lemma in_listed {A} (holds : bool) (all : list A) x : In x (if holds then all else []) -> holds = true /\ In x all.
Proof. destruct holds; [auto|intros []]. Qed.

Lemma planar_ones n g p which : In which all_planar_ones -> has which n g p -> planar n g p.
Proof. intros [<-|[<-|[<-|[<-|[]]]]] holds; [exact holds|apply holds..]. Qed.

Theorem rejection_is_sound : rejects_soundly disproved.
Proof.
  intros n g p [v w|w a b|a b c d|w fence|v q fence|v a b c] which [test listed]%in_listed holds.
  1-3: apply (planar_ones n g p which listed) in holds; revert test; unfold is_vertex; rewrite !andb_true_iff.
  - intros test. enough (v = w) by lia. apply holds; try lia. destruct (p v), (p w). cbn in test. f_equal; lia.
  - rewrite is_adjacent_spec, on_edge_spec. intros [[? ?] inside]. revert inside. apply holds; [assumption|lia].
  - rewrite !is_adjacent_spec, meeting_spec. intros ([[one other] differ] & q & ? & ?). cbn in differ.
    destruct (edges_apart _ _ _ holds a b c d q); auto; lia.
  - destruct listed as [<-|[]]. rewrite !andb_true_iff in test. destruct test as [[[range is_fence] inside] off].
    apply (enclosed_does_not_escape n g p fence is_fence w inside off), holds. unfold is_vertex in range. lia.
  - apply in_app_iff in listed as [[all [<-|[]]]%in_listed|[all [<-|[]]]%in_listed]; revert holds;
      apply (wide_angle_is_inside n g p _ v q fence test), Forall_forall; intros cos member;
      apply (proj1 (forallb_forall _ _) all) in member; [apply less_is_lt|apply not_less_is_le, negb_true_iff];
        assumption.
  - destruct listed as [<-|[]]. revert test.
    rewrite !andb_true_iff, !is_adjacent_spec, !is_cyclic_spec, negb_true_iff, <- not_true_iff_false.
    intros [? wrong]. apply wrong. specialize (holds v a b c).
    assert (kept : fan_out (p v) (p a) (p b) (p c)) by tauto. clear - kept. unfold is_fan, fan_out in *. lia.
Qed.
