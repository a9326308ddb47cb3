(** Lists of integers: ranges, and the nearest element on either side of a number. *)
From Coq Require Export Bool Lia ZifyBool.
From Outerdraw Require Export Statement.

(** Applies each hypothesis about all elements of a list to each element that is known. *)
Ltac on_elements :=
  repeat match goal with
  | all : forall x, In x ?f -> _, one : In ?y ?f |- _ =>
      let fact := type of (all y one) in
      lazymatch goal with _ : fact |- _ => fail | _ => pose proof (all y one) end
  end.

Lemma length_induction (P : Z -> Z -> Prop) :
  (forall a b, (forall c d, 0 <= d - c < b - a -> P c d) -> P a b) -> forall a b, P a b.
Proof.
  intros step a b. remember (Z.to_nat (b - a)) as k eqn:length. revert a b length.
  induction k as [k smaller] using lt_wf_ind. intros a b ->. apply step. intros c d less.
  apply (smaller (Z.to_nat (d - c))); lia.
Qed.

Fixpoint count_from (a : Z) (k : nat) : list Z := match k with O => [] | S k => a :: count_from (a + 1) k end.
(** a, ..., b-1. *)
Definition range (a b : Z) : list Z := count_from a (Z.to_nat (b - a)).

Lemma in_count_from k : forall a w, In w (count_from a k) <-> a <= w < a + Z.of_nat k.
Proof. induction k as [|k rest]; intros a w; cbn [count_from In]; rewrite ?rest; lia. Qed.

Lemma in_range a b w : In w (range a b) <-> a <= w < b.
Proof. unfold range. rewrite in_count_from. lia. Qed.

Lemma range_length a b : a <= b -> Z.of_nat (length (range a b)) = b - a.
Proof.
  assert (lengths : forall k x, length (count_from x k) = k) by (induction k; intros; cbn; auto). unfold range.
  rewrite lengths. lia.
Qed.

Lemma range_distinct a b : NoDup (range a b).
Proof.
  unfold range. generalize (Z.to_nat (b - a)). intros k. revert a. induction k; intros; constructor; auto.
  rewrite in_count_from. lia.
Qed.

(** The pigeonhole principle. *)
Lemma onto_range (f : Z -> Z) a b lo hi : a <= b ->
  (forall k, lo <= k < hi -> exists w, a <= w < b /\ f w = k) -> hi - lo <= b - a.
Proof.
    intros order onto.
assert (fewer : (length (range lo hi) <= length (map f (range a b)))%nat).
  { apply NoDup_incl_length; [apply range_distinct|]. intros k. rewrite in_range, in_map_iff. intros within.
    destruct (onto k within) as (w & ? & ?). exists w. rewrite in_range. auto. }
  rewrite map_length in fewer. pose proof (range_length a b). pose proof (range_length lo hi). lia.
Qed.

Lemma last_below f w :
  (forall x, In x f -> w <= x) \/ exists m, In m f /\ m < w /\ forall x, In x f -> x < w -> x <= m.
Proof.
  induction f as [|y f [none|(m & member & below & last)]]; [left; intros x []| |].
  - destruct (Z_lt_le_dec y w); [right; exists y; repeat split; cbn; auto|left];
      intros x [<-|other]; on_elements; lia.
  - right. assert (cases : m < y < w \/ ~ m < y < w) by lia.
    destruct cases; [exists y|exists m]; repeat split; cbn; auto; try lia; intros x [<-|other]; on_elements; lia.
Qed.

Lemma first_above f w :
  (forall x, In x f -> x <= w) \/ exists m, In m f /\ w < m /\ forall x, In x f -> w < x -> m <= x.
Proof.
  destruct (last_below (map Z.opp f) (- w)) as [none|(m & (y & <- & member)%in_map_iff & below & last)].
  - left. intros x other. specialize (none _ (in_map _ _ _ other)). lia.
  - right. exists y. repeat split; auto; [lia|]. intros x other. specialize (last _ (in_map _ _ _ other)). lia.
Qed.

Definition within (a b : Z) (f : list Z) : Prop := forall w, In w f -> a <= w <= b.

Lemma extremes f w : In w f -> exists lo hi, In lo f /\ In hi f /\ within lo hi f.
Proof.
  revert w. induction f as [|x [|y f] rest]; intros w member; [destruct member| |].
  - exists x, x. repeat split; cbn in *; intuition lia.
  - destruct (rest y (or_introl eq_refl)) as (lo & hi & low & high & bounded).
    exists (Z.min x lo), (Z.max x hi). split; [|split].
    + apply Z.min_case; [left|right]; auto.
    + apply Z.max_case; [left|right]; auto.
    + intros z [<-|other%bounded]; lia.
Qed.

Lemma all_or_some {A} (test : A -> bool) items :
  (forall x, In x items -> test x = true) \/ exists x, In x items /\ test x = false.
Proof.
  induction items as [|y items [all|(x & ? & ?)]]; [left; intros x []| |right; exists x; cbn; auto].
  destruct (test y) eqn:passes; [left; intros x [<-|]; auto|right; exists y; cbn; auto].
Qed.

Lemma induction_from (P : Z -> Prop) a b :
  P a -> (forall j, a <= j < b -> P j -> P (j + 1)) -> forall j, a <= j <= b -> P j.
Proof.
  intros base next j [from to]. revert to. pattern j. apply (Z.le_ind _ ltac:(now intros ? ? ->) a); auto.
  intros i ? before ?. apply next; [|apply before]; lia.
Qed.

Lemma increasing (f : Z -> Z) gain a b : (forall j, a <= j < b -> f j + gain <= f (j + 1)) -> a <= b ->
  f a + gain * (b - a) <= f b.
Proof.
  intros steps ?. apply (induction_from (fun j => f a + gain * (j - a) <= f j) a b); try lia. intros j ?%steps. lia.
Qed.

Lemma decreasing (f : Z -> Z) loss a b : (forall j, a <= j < b -> f (j + 1) + loss <= f j) -> a <= b ->
  f b + loss * (b - a) <= f a.
Proof.
  intros steps ?. enough (- f a + loss * (b - a) <= - f b) by lia. apply (increasing (fun j => - f j)); auto.
  intros j ?%steps. lia.
Qed.

Lemma nth_map_range {A} (f : Z -> A) k j default : 0 <= j < k -> nth (Z.to_nat j) (map f (range 0 k)) default = f j.
Proof.
  intros ?. unfold range.
  enough (all : forall count i a, (i < count)%nat -> nth i (map f (count_from a count)) default = f (a + Z.of_nat i))
    by (rewrite all; [f_equal|]; lia).
  induction count as [|count rest]; intros [|i] a ?; try lia; cbn [count_from map nth]; rewrite ?rest by lia; f_equal;
    lia.
Qed.

Definition largest (least : Z) (items : list Z) : Z := fold_right Z.max least items.

Lemma largest_spec least items :
  least <= largest least items /\ (forall x, In x items -> x <= largest least items) /\
    In (largest least items) (least :: items).
Proof.
  unfold largest. induction items as [|y items (? & all & member)]; cbn [fold_right In] in *; [intuition lia|].
  split; [lia|]. split; [intros x [<-|?%all]; lia|]. apply Z.max_case; tauto.
Qed.
