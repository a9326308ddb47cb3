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

(** The pigeonhole principle. *)
Lemma onto_range (f : Z -> Z) a b lo hi : a <= b ->
  (forall k, lo <= k < hi -> exists w, a <= w < b /\ f w = k) -> hi - lo <= b - a.
Proof.
  intros order onto.
  assert (lengths : forall k x, length (count_from x k) = k) by (induction k; intros; cbn; auto).
  assert (distinct : forall k x, NoDup (count_from x k)).
  { induction k; intros; constructor; auto. rewrite in_count_from. lia. }
  assert (fewer : (length (range lo hi) <= length (map f (range a b)))%nat).
  { apply NoDup_incl_length; [apply distinct|]. intros k. rewrite in_range, in_map_iff. intros within.
    destruct (onto k within) as (w & ? & ?). exists w. rewrite in_range. auto. }
  unfold range in fewer. rewrite map_length, !lengths in fewer. lia.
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
