(** Whether linear inequalities in two unknowns have a rational solution, by Fourier and Motzkin's elimination. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Graph.Lists.

(** [first] * x + [second] * y + [constant] is positive, or if not [strict], at least 0. *)
Record constraint := Constraint { first : Z; second : Z; constant : Z; strict : bool }.

Definition above (is_strict : bool) (x y : Q) : Prop := if is_strict then (x < y)%Q else (x <= y)%Q.
Definition rest (k : constraint) (y : Q) : Q := (inject_Z (second k) * y + inject_Z (constant k))%Q.
Definition holds (x y : Q) (k : constraint) : Prop := above (strict k) 0 (inject_Z (first k) * x + rest k y).

Definition shifted (k : constraint) := Constraint (second k) 0 (constant k) (strict k).
Definition combined (low high : constraint) :=
  Constraint (first low * second high - first high * second low) 0
             (first low * constant high - first high * constant low) (strict low || strict high).

(** The first unknown goes, and the second takes its place. *)
Definition eliminate (system : list constraint) : list constraint :=
  let highs := filter (fun k => first k <? 0) system in
  map shifted (filter (fun k => first k =? 0) system) ++
  flat_map (fun low => map (combined low) highs) (filter (fun k => 0 <? first k) system).

Definition solvable (system : list constraint) : bool :=
  forallb (fun k => if strict k then 0 <? constant k else 0 <=? constant k) (eliminate (eliminate system)).

Ltac to_rationals := unfold Z.sub; repeat rewrite ?inject_Z_plus, ?inject_Z_mult, ?inject_Z_opp;
  change (inject_Z 0) with 0%Q.

(** Where the constraint is tight. *)
Definition bound (k : constraint) (y : Q) : Q := (- rest k y / inject_Z (first k))%Q.

Lemma rest_by_bound k y : first k <> 0 -> (rest k y == - inject_Z (first k) * bound k y)%Q.
Proof. intros nonzero. unfold bound. field. change 0%Q with (inject_Z 0). rewrite inject_Z_injective. assumption. Qed.

Lemma lower_bound k x y : 0 < first k -> holds x y k <-> above (strict k) (bound k y) x.
Proof.
  intros sign. pose proof (rest_by_bound k y ltac:(lia)). rewrite Zlt_Qlt in sign. change (inject_Z 0) with 0%Q in sign.
  unfold holds, above. destruct (strict k); split; nra.
Qed.

Lemma upper_bound k x y : first k < 0 -> holds x y k <-> above (strict k) x (bound k y).
Proof.
  intros sign. pose proof (rest_by_bound k y ltac:(lia)). rewrite Zlt_Qlt in sign. change (inject_Z 0) with 0%Q in sign.
  unfold holds, above. destruct (strict k); split; nra.
Qed.

Lemma shifted_holds k x y z : first k = 0 -> holds x y k <-> holds y z (shifted k).
Proof. intros zero. unfold holds, rest, above. cbn. rewrite zero. to_rationals. destruct (strict k); split; lra. Qed.

Lemma combined_holds low high y z : 0 < first low -> first high < 0 ->
  holds y z (combined low high) <-> above (strict low || strict high) (bound low y) (bound high y).
Proof.
  intros up down. assert (sign : 0 < first low * - first high) by nia. rewrite Zlt_Qlt in sign.
  change (inject_Z 0) with 0%Q in sign.
  assert (value : (inject_Z (first (combined low high)) * y + rest (combined low high) z ==
                   inject_Z (first low * - first high) * (bound high y - bound low y))%Q).
  { transitivity (inject_Z (first low) * rest high y - inject_Z (first high) * rest low y)%Q.
    - unfold rest. cbn [combined first second constant]. to_rationals. ring.
    - rewrite !rest_by_bound by lia. to_rationals. ring. }
  unfold holds, above. cbn [combined strict] in *. destruct (strict low || strict high); rewrite value; split; nra.
Qed.

Lemma tightest {A} (implies : A -> A -> Prop) (items : list A) :
  (forall a b, implies a b \/ implies b a) -> (forall a b c, implies a b -> implies b c -> implies a c) ->
  items = [] \/ exists a, In a items /\ forall b, In b items -> implies a b.
Proof.
  intros total transitive. induction items as [|x items [->|(a & ? & best)]]; [auto|right..].
  - exists x. split; [cbn; auto|]. intros b [<-|[]]. destruct (total x x); assumption.
  - destruct (total x a); [exists x|exists a]; (split; [cbn; auto|]); intros b [<-|?]; eauto.
    destruct (total x x); assumption.
Qed.

(** The bounds from one side are ordered by how much they demand. *)
Lemma bounds_compare (is_strict is_strict' : bool) (b b' : Q) :
  (forall x, above is_strict b x -> above is_strict' b' x) \/ (forall x, above is_strict' b' x -> above is_strict b x).
Proof.
  destruct (Q_dec b b') as [[|]|], is_strict, is_strict'; cbn; (left; intros; lra) || (right; intros; lra).
Qed.

Lemma above_opp is_strict x y : above is_strict x y <-> above is_strict (- y) (- x).
Proof. destruct is_strict; cbn; split; lra. Qed.

(** If each lower bound is under each upper bound, some value is between them all. *)
Lemma between_bounds (lows highs : list constraint) y :
  (forall low high, In low lows -> In high highs -> above (strict low || strict high) (bound low y) (bound high y)) ->
  exists x, (forall k, In k lows -> above (strict k) (bound k y) x) /\
    (forall k, In k highs -> above (strict k) x (bound k y)).
Proof.
  intros compatible.
  assert (of_lows := tightest (fun a b =>
      forall x, above (strict a) (bound a y) x -> above (strict b) (bound b y) x) lows
                       ltac:(intros; apply bounds_compare) ltac:(cbn; auto)).
  assert (of_highs := tightest (fun a b =>
      forall x, above (strict a) (- bound a y) x -> above (strict b) (- bound b y) x) highs
                       ltac:(intros; apply bounds_compare) ltac:(cbn; auto)).
  destruct of_lows as [->|(low & has_low & over_low)], of_highs as [->|(high & has_high & under_high)].
  - exists 0%Q. split; intros k [].
  - exists (bound high y - 1)%Q. split; [intros k []|]. intros k ?. apply above_opp, under_high; auto.
    destruct (strict high); cbn; lra.
  - exists (bound low y + 1)%Q. split; [|intros k []]. intros k ?. apply over_low; auto.
    destruct (strict low); cbn; lra.
  - exists ((bound low y + bound high y) * (1 # 2))%Q. specialize (compatible low high has_low has_high).
    split; intros k ?; [apply over_low|apply above_opp, under_high]; auto; destruct (strict low), (strict high);
      cbn in *; lra.
Qed.

(** Eliminating an unknown keeps just the values of the other for which there is a solution. *)
Lemma eliminate_spec system y z : Forall (holds y z) (eliminate system) <-> exists x, Forall (holds x y) system.
Proof.
  unfold eliminate. rewrite Forall_app, Forall_flat_map. setoid_rewrite Forall_forall. setoid_rewrite Forall_forall.
  split.
  - intros [level pairs].
    destruct (between_bounds (filter (fun k => 0 <? first k) system) (filter (fun k => first k <? 0) system) y)
      as (x & lows & highs).
    { intros low high has_low has_high.
      apply (combined_holds low high y z); [apply filter_In in has_low; lia|apply filter_In in has_high; lia|].
      apply (pairs low has_low), in_map, has_high. }
    exists x. intros k member. destruct (Z.lt_total 0 (first k)) as [|[|]].
    + apply lower_bound, lows, filter_In; auto. split; [assumption|lia].
    + apply (shifted_holds k x y z), level, in_map, filter_In; auto. split; [assumption|lia].
    + apply upper_bound, highs, filter_In; auto. split; [assumption|lia].
  - intros (x & all). split.
    + intros ? (k & <- & [? ?]%filter_In)%in_map_iff. apply (shifted_holds k x); auto. lia.
    + intros low [over%all ?]%filter_In ? (high & <- & [below%all ?]%filter_In)%in_map_iff.
      apply lower_bound in over; [|lia]. apply upper_bound in below; [|lia]. apply combined_holds; try lia.
      destruct (strict low), (strict high); cbn in *; lra.
Qed.

(** After two eliminations, only constants are left to compare. *)
Theorem solvable_spec system : solvable system = true <-> exists x y, Forall (holds x y) system.
Proof.
  transitivity (Forall (holds 0 0) (eliminate (eliminate system))).
  - unfold solvable. rewrite forallb_forall, Forall_forall.
    enough (constants : forall k, (if strict k then 0 <? constant k else 0 <=? constant k) = true <-> holds 0 0 k)
      by (setoid_rewrite constants; tauto).
    intros k. unfold holds, rest, above.
    destruct (strict k); [rewrite Z.ltb_lt, Zlt_Qlt|rewrite Z.leb_le, Zle_Qle]; to_rationals; split; lra.
  - rewrite eliminate_spec. setoid_rewrite eliminate_spec. split; intros (x & y & ?); eauto.
Qed.
