(** The even-odd rule. Whether the ray from a point to the right crosses a cycle an odd number of times does not
    change along a segment that misses the cycle, and it differs between the two sides of an edge. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Geometry.Segments.
Local Open Scope Q_scope.

Definition less (x y : Q) : bool := if Qlt_le_dec x y then true else false.

Lemma less_spec x y : BoolSpec (x < y) (y <= x) (less x y).
Proof. unfold less. destruct (Qlt_le_dec x y); auto. Qed.

Local Ltac by_cases := repeat match goal with |- context [less ?x ?y] =>
  destruct (less_spec x y); cbn [xorb andb negb]; try (exfalso; lra) end.

(** A vertex on the ray counts as below it. *)
Definition ray_crosses (q a b : qpoint) : bool :=
  if less (qy q) (qy a) then negb (less (qy q) (qy b)) && less (qturn a b q) 0
  else less (qy q) (qy b) && less 0 (qturn a b q).

(** The ray passes over a while its start moves from q to r. *)
Definition is_swept (q r a : qpoint) : bool :=
  if less (qy q) (qy a) then negb (less (qy r) (qy a)) && less (qturn q r a) 0
  else less (qy r) (qy a) && less 0 (qturn q r a).

(** The ray begins or ceases to cross the edge, and that is not because it has passed over an end. *)
Definition jumps (q r a b : qpoint) : bool :=
  xorb (xorb (ray_crosses q a b) (ray_crosses r a b)) (xorb (is_swept q r a) (is_swept q r b)).

Lemma turns_depend q r a b : qturn a b q - qturn a b r == qturn q r b - qturn q r a /\
  qturn a b q * qy r - qturn a b r * qy q == qturn q r b * qy a - qturn q r a * qy b.
Proof. unfold qturn. split; ring. Qed.

Definition straddles (x y : Q) : Prop := x <= 0 <= y /\ x < y \/ y <= 0 <= x /\ y < x.

(** Signs that go with the same heights: a mean of two numbers is one of the other two, with these weights. *)
Local Ltac by_heights A B C D yq yr ya yb :=
  assert (A * (yr - yq) == D * (ya - yq) - C * (yb - yq)) by nra;
  assert (B * (yr - yq) == D * (ya - yr) - C * (yb - yr)) by nra;
  assert (C * (ya - yb) == A * (yr - ya) - B * (yq - ya)) by nra;
  assert (D * (ya - yb) == A * (yr - yb) - B * (yq - yb)) by nra.

Lemma jump_straddles q r a b : jumps q r a b = true ->
  straddles (qturn a b q) (qturn a b r) /\ straddles (qturn q r a) (qturn q r b).
Proof.
  unfold jumps, ray_crosses, is_swept, straddles. destruct (turns_depend q r a b) as [sum mean]. revert sum mean.
  generalize (qturn a b q) (qturn a b r) (qturn q r a) (qturn q r b) (qy q) (qy r) (qy a) (qy b).
  intros A B C D yq yr ya yb sum mean. by_heights A B C D yq yr ya yb. clear mean.
  by_cases; try discriminate; intros _; nra.
Qed.

Lemma jump_meets q r a b : jumps q r a b = true -> exists z, on_segment q r z /\ on_segment a b z.
Proof.
  intros [one other]%jump_straddles.
  assert (share : forall x y, straddles x y -> 0 <= x / (x - y) <= 1).
  { clear. unfold straddles. intros x y ?. assert (x / (x - y) * (x - y) == x) by (field; lra).
    generalize dependent (x / (x - y)). intros. nra. }
  exists (part_way q r (qturn a b q / (qturn a b q - qturn a b r))). rewrite !on_segment_by_part.
  split; eexists; (split; [apply share|]); [exact one|split; reflexivity|exact other|].
  assert (~ qturn a b q - qturn a b r == 0 /\ ~ qturn q r a - qturn q r b == 0) as differ
    by (unfold straddles in *; lra).
  revert differ. clear. unfold qturn. split; cbn; field; tauto.
Qed.

(** A point on an edge counts as right of it, or as above it if the edge is level. *)
Lemma jump_from_edge q r a b : between a b q -> ~ qturn a b r == 0 -> jumps q r a b =
  if less (qy a) (qy b) then less 0 (qturn a b r)
  else if less (qy b) (qy a) then less (qturn a b r) 0 else less (qy r) (qy a).
Proof.
  intros inner off. pose proof (between_no_turn _ _ _ inner) as on_edge. destruct inner as (t & ? & at_x & at_y).
  assert (qturn q r a == t * qturn a b r /\ qturn q r b == (t - 1) * qturn a b r) as [at_a at_b]
    by (unfold qturn; rewrite at_x, at_y; split; ring).
  assert (level : qy a == qy b -> ~ qy r == qy a) by (intros one other; apply off; unfold qturn; rewrite other, one;
      ring).
  assert (signs : qturn q r b < 0 < qturn q r a /\ 0 < qturn a b r \/ qturn q r a < 0 < qturn q r b /\ qturn a b r < 0)
    by (clear at_x at_y on_edge level; destruct (Qlt_le_dec 0 (qturn a b r)); [left|right]; nra).
  assert (heights : qy a < qy q < qy b \/ qy b < qy q < qy a \/ qy a == qy q /\ qy q == qy b)
    by (clear at_x at_a at_b on_edge level signs off; destruct (Q_dec (qy a) (qy b)) as [[|]|]; nra).
  clear at_x at_y at_a at_b off. unfold jumps, ray_crosses, is_swept.
  destruct signs, heights as [|[|]]; by_cases; reflexivity.
Qed.

Lemma sides_differ a b q q' r r' : between a b q -> between a b q' -> 0 < qturn a b r -> qturn a b r' < 0 ->
  xorb (jumps q r a b) (jumps q' r' a b) = true.
Proof.
  intros ? ? left right. rewrite !jump_from_edge by (assumption || lra). by_cases; try reflexivity; exfalso;
    (assert (level : qy b == qy a) by lra); unfold qturn in left, right; rewrite level in left, right;
    destruct (Qlt_le_dec (qx a) (qx b)); nra.
Qed.

Lemma far_ray_misses q a b : qx a < qx q -> qx b < qx q -> ray_crosses q a b = false.
Proof. intros ? ?. unfold ray_crosses, qturn. by_cases; try reflexivity; exfalso; nra. Qed.

Local Close Scope Q_scope.

(** Whether an odd number of 0, ..., count-1 pass the test. *)
Fixpoint odd_count (test : Z -> bool) (count : nat) : bool :=
  match count with O => false | S fewer => xorb (odd_count test fewer) (test (Z.of_nat fewer)) end.

Lemma odd_count_single test count j : (forall i, 0 <= i < Z.of_nat count -> i <> j -> test i = false) ->
  odd_count test count = (0 <=? j) && (j <? Z.of_nat count) && test j.
Proof.
  induction count as [|count fewer]; intros others; cbn [odd_count]; [lia|].
  rewrite fewer by (intros; apply others; lia). pose proof (others (Z.of_nat count)).
  destruct (Z.eq_dec j (Z.of_nat count)) as [->|]; [|destruct (test j)]; destruct (test (Z.of_nat count));
    rewrite ?xorb_true_r, ?xorb_false_r; lia.
Qed.

Section ClosedWalk.
Variables (at_ : Z -> qpoint) (k : nat).
Hypothesis is_closed : at_ (Z.of_nat k) = at_ 0.

Definition is_odd (q : qpoint) : bool := odd_count (fun i => ray_crosses q (at_ i) (at_ (i + 1))) k.

(** Each vertex that is swept counts for its two edges, so only the jumps are left. *)
Lemma parity_change q r : xorb (is_odd q) (is_odd r) = odd_count (fun i => jumps q r (at_ i) (at_ (i + 1))) k.
Proof.
  enough (walk : xorb (xorb (is_odd q) (is_odd r)) (xorb (is_swept q r (at_ 0)) (is_swept q r (at_ (Z.of_nat k)))) =
                 odd_count (fun i => jumps q r (at_ i) (at_ (i + 1))) k)
    by (rewrite is_closed, xorb_nilpotent, xorb_false_r in walk; assumption).
  clear is_closed. unfold is_odd.
  induction k as [|count fewer]; [cbn [odd_count Z.of_nat]; now rewrite !xorb_nilpotent|]. cbn [odd_count].
  rewrite <- fewer, Nat2Z.inj_succ. unfold jumps, Z.succ. clear fewer.
  repeat destruct (odd_count _ _); repeat destruct (ray_crosses _ _ _); repeat destruct (is_swept _ _ _); reflexivity.
Qed.
End ClosedWalk.
