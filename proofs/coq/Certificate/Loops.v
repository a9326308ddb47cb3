(** What the checker's loops establish. *)
From Outerdraw Require Export Certificate.Check.

Lemma both_pass {A} (one other : option A) : (one ;; other) = None -> one = None /\ other = None.
Proof. destruct one; [discriminate|auto]. Qed.

Lemma no_first_failure passes count : forall start, first_failure passes count start = None ->
  forall i, start <= i < start + Zpos count -> passes i = true.
Proof.
  induction count as [half halves|half halves|]; intros start none i in_range; cbn [first_failure] in none.
  - destruct (passes start) eqn:first; [|discriminate]. apply both_pass in none as [low high].
    destruct (Z.eq_dec i start) as [->|]; [assumption|].
    destruct (Z_lt_dec i (start + 1 + Zpos half)); [apply (halves _ low)|apply (halves _ high)]; lia.
  - apply both_pass in none as [low high].
    destruct (Z_lt_dec i (start + Zpos half)); [apply (halves _ low)|apply (halves _ high)]; lia.
  - replace i with start by lia. destruct (passes start); [reflexivity|discriminate].
Qed.

(** If no failure is found, then the test holds of every number below the count. *)
Lemma each_passes blame count passes : each blame count passes = None -> forall i, 0 <= i < count -> passes i = true.
Proof.
  unfold each. intros none i in_range. destruct count as [|count|]; try lia.
  apply (no_first_failure passes count 0); [|lia]. destruct (first_failure passes count 0); [discriminate|reflexivity].
Qed.

Lemma in_listed m line e : In e (listed m line) <-> exists i, 0 <= i < m /\ line i = e.
Proof.
  unfold listed. rewrite in_map_iff. split.
  - intros (i & found & in_range%in_seq). exists (Z.of_nat i). split; [lia|assumption].
  - intros (i & in_range & found). exists (Z.to_nat i). rewrite in_seq, Z2Nat.id by lia. split; [assumption|lia].
Qed.

Lemma each_dart_passes m line t passes : each_dart m line t passes = None ->
  forall a b, adjacent (listed m line) a b -> passes a b = true.
Proof.
  intros none a b [(i & in_range & found)%in_listed|(i & in_range & found)%in_listed];
    pose proof (each_passes _ _ _ none i in_range) as both; cbn in both; rewrite found in both; lia.
Qed.

Lemma is_pair_spec e a b : is_pair e a b = true <-> e = (a, b).
Proof. destruct e as [x y]. unfold is_pair. rewrite pair_equal_spec. cbn. lia. Qed.

Lemma joined_line m line r a b : joined m line r a b = true ->
  0 <= line_of r a b < m /\ (line (line_of r a b) = (a, b) \/ line (line_of r a b) = (b, a)).
Proof. unfold joined. rewrite <- !is_pair_spec. lia. Qed.

(** No certificate can make up an edge. *)
Lemma joined_adjacent m line r a b : joined m line r a b = true -> adjacent (listed m line) a b.
Proof. intros [in_range [forth|back]]%joined_line; [left|right]; apply in_listed; eauto. Qed.

Lemma greatest_spec n value : 0 < n ->
  (forall w, 0 <= w < n -> value w <= greatest n value) /\ exists w, 0 <= w < n /\ value w = greatest n value.
Proof.
  intros positive. unfold greatest. rewrite iter_nat_of_Z by lia. set (step := fun '(w, most) => _).
  enough (rounds : forall k, exists top, nat_rect _ (0, value 0) (fun _ => step) k = (Z.of_nat k, value top) /\
            0 <= top < Z.max 1 (Z.of_nat k) /\ forall w, 0 <= w < Z.of_nat k -> value w <= value top).
  { destruct (rounds (Z.abs_nat n)) as (top & -> & in_range & most). cbn [snd].
    split; [intros; apply most|exists top]; lia. }
  induction k as [|k (top & so_far & in_range & most)]; [exists 0; repeat split; lia|].
  cbn [nat_rect]. rewrite so_far. cbn [step].
  destruct (Z_le_dec (value top) (value (Z.of_nat k))); [exists (Z.of_nat k)|exists top];
    (split; [f_equal; lia|split; [lia|]]); intros w ?; specialize (most w);
    (destruct (Z.eq_dec w (Z.of_nat k)) as [->|]; lia).
Qed.

(** The width and the height that the checker prints are exact. *)
Lemma lines_taken_spans n coordinate : 0 < n -> spans n coordinate (lines_taken n coordinate).
Proof.
  intros positive. unfold lines_taken.
  destruct (greatest_spec n coordinate positive) as (most & high & is_high & at_high).
  destruct (greatest_spec n (fun w => - coordinate w) positive) as (least & low & is_low & at_low). split.
  - intros v w ?%most ?%least. lia.
  - intros tighter. specialize (tighter high low is_high is_low). lia.
Qed.

(** A drawing is accepted only if no test has failed, and then with its true width and height. *)
Lemma conclude_accepts n p failed width height : conclude n p failed = Accepted width height ->
  failed = None /\ spans n (fun w => px (p w)) width /\ spans n (fun w => py (p w)) height.
Proof.
  unfold conclude. destruct failed; [discriminate|]. destruct (Z.ltb_spec 0 n); [|discriminate].
  intros [= <- <-]. auto using lines_taken_spans.
Qed.
