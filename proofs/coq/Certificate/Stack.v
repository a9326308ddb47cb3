(** How local tests give a total order. If each item rests on a lower one or on the ground, and no two rest on the same,
    then the items form one stack. This serves for the neighbours of a vertex, and for the segments in a column. *)
From Coq Require Import Lqa.
From Outerdraw Require Export Graph.Lists.

Section Stack.
Context {item : Type}.
Variables (items : list item) (present : item -> Prop) (height : item -> Q) (rests_on : item -> option item -> Prop).
Hypothesis finite : forall t, present t -> In t items.
Hypothesis supported : forall t, present t -> exists s, rests_on t s.
Hypothesis support_is_lower : forall t s, present t -> rests_on t (Some s) -> present s /\ (height s < height t)%Q.
Hypothesis one_on_each : forall t u s, present t -> present u -> rests_on t s -> rests_on u s -> t = u.

Let rank (t : item) : nat := length (filter (fun s => if Qlt_le_dec (height s) (height t) then true else false) items).

Lemma rank_grows s t : present s -> (height s < height t)%Q -> (rank s < rank t)%nat.
Proof.
  intros member%finite less. enough ((rank s <= rank t)%nat /\ (In s items -> rank s < rank t)%nat) by tauto.
  unfold rank. clear - less. induction items as [|x rest [weakly strictly]]; cbn [filter In]; [lia|].
  destruct (Qlt_le_dec (height x) (height s)), (Qlt_le_dec (height x) (height t)); cbn [length]; try lra;
    (split; [lia|intros [->|?%strictly]; [try lra; lia|lia]]).
Qed.

(** No item is between another and what that rests on. *)
Theorem stacked t u s : present t -> present u -> rests_on t s -> (height u <= height t)%Q ->
  u = t \/ exists floor, s = Some floor /\ (height u <= height floor)%Q.
Proof.
  remember (rank t + rank u)%nat as size eqn:measure. revert t u s measure.
  induction size as [size smaller] using lt_wf_ind. intros t u s -> has_t has_u on_s order.
  assert (known : forall t' u' s', (rank t' + rank u' < rank t + rank u)%nat -> present t' -> present u' ->
            rests_on t' s' -> (height u' <= height t')%Q ->
            u' = t' \/ exists floor, s' = Some floor /\ (height u' <= height floor)%Q) by eauto.
  clear smaller. destruct (supported u has_u) as (r & on_r).
  assert (r_under_s : forall r', r = Some r' -> exists s', s = Some s' /\ (height r' <= height s')%Q).
  { intros r' ->. destruct (support_is_lower u r') as [has_r less]; auto. pose proof (rank_grows r' u has_r less).
    destruct (known t r' s) as [->|]; auto; try lia; lra. }
  destruct s as [s|].
  2: { left. destruct r as [r|]; [|eauto]. destruct (r_under_s r eq_refl) as (? & [=] & _). }
  destruct (Qlt_le_dec (height s) (height u)) as [over|]; [left|eauto].
  destruct (support_is_lower t s) as [has_s less]; auto. pose proof (rank_grows s t has_s less).
  destruct (known u s r) as [->|(r' & -> & s_under_r)]; auto; try lia; try lra.
  destruct (r_under_s r' eq_refl) as (? & [= <-] & level).
  destruct (support_is_lower u r') as [has_r less']; auto. pose proof (rank_grows r' u has_r less').
  destruct (supported s has_s) as (deeper & on_deeper).
  destruct (known s r' deeper) as [->|(floor & -> & ?)]; eauto; try lia.
  destruct (support_is_lower s floor); auto. lra.
Qed.

(** No two items have one height. *)
Corollary heights_differ t u : present t -> present u -> (height u == height t)%Q -> u = t.
Proof.
  intros has_t has_u level. destruct (supported t has_t) as (s & on_s).
  destruct (stacked t u s) as [|(floor & -> & ?)]; auto; [lra|]. destruct (support_is_lower t floor); auto. lra.
Qed.

End Stack.
