(** A test of all pairs for planarity alone. It takes any drawing, with no order and no certificate. *)
From Coq Require Import Lqa.
From Outerdraw Require Export LowerBoundStatement Checker.CheckProof Geometry.Segments.

(** The segment from c to d is on the left of the line from a to b, but for at most one end. *)
Definition is_left (a b c d : point) : bool :=
  let one := turn a b c in (0 <=? one) && (let other := turn a b d in (0 <=? other) && (0 <? one + other)).

(** Elimination is slow, so it is left to the few pairs that no line parts. *)
Definition meet (a b c d : point) : bool :=
  negb (is_left a b c d || is_left b a c d || is_left c d a b || is_left d c a b) && solvable (meeting a b c d).

Definition is_planar (n : Z) (g : graph) (p : drawing) : bool :=
  let points := map (fun v => (v, p v)) (range 0 n) in
  let segments := map (fun e => (e, (p (fst e), p (snd e)))) g in
  forallb (fun '(v, s) => forallb (fun '(w, t) => (px s =? px t) && (py s =? py t) ~> (v =? w)) points) points &&
  forallb (fun '(_, (s, t)) => forallb (fun '(_, w) => negb (meet s t w w)) points) segments &&
  forallb (fun '((a, b), (s, t)) => forallb (fun '((c, d), (s', t')) =>
    meet s t s' t' ~> (a =? c) && (b =? d) || (a =? d) && (b =? c)) segments) segments.

Lemma left_is_apart (a b c d : point) q : between a b q -> between c d q -> is_left a b c d = false.
Proof.
  intros on_line%between_no_turn other. apply not_true_is_false. unfold is_left. intros test.
  assert (signs : 0 <= turn a b c /\ 0 <= turn a b d /\ (0 < turn a b c \/ 0 < turn a b d)) by lia.
  destruct signs as (?%turn_signs & ?%turn_signs & [?%turn_signs|?%turn_signs]);
    pose proof (between_left a b _ _ _ other); lra.
Qed.

Lemma meet_spec (a b c d : point) : meet a b c d = true <-> exists q, between a b q /\ between c d q.
Proof.
  unfold meet. rewrite andb_true_iff, meeting_spec. split; [tauto|]. intros (q & ? & ?). split; [|eauto].
  rewrite !(left_is_apart _ _ _ _ q); auto using between_sym.
Qed.

Lemma forallb_map {A B} (test : B -> bool) (f : A -> B) items :
  forallb test (map f items) = true <-> forall x, In x items -> test (f x) = true.
Proof. rewrite forallb_forall, <- !Forall_forall. apply Forall_map. Qed.

Theorem is_planar_is_exact n g p : is_planar n g p = true <-> planar n g p.
Proof.
  assert (inner : forall a b w : point, meet a b w w = true <-> between a b w)
    by (intros; rewrite meet_spec, <- meeting_spec; apply on_edge_spec).
  unfold is_planar. rewrite !andb_true_iff, !forallb_map. split.
  - intros [[points vertices] edges]. split.
    + intros v w of_v%in_range%points of_w%in_range equal. apply forallb_map with (2 := of_w) in of_v.
      rewrite equal, !Z.eqb_refl in of_v. cbn in of_v. lia.
    + intros a b w [test%vertices|test%vertices] of_w%in_range on_edge; [|apply between_sym in on_edge];
        apply forallb_map with (2 := of_w) in test; apply inner in on_edge; cbn [fst snd] in test;
        rewrite on_edge in test; discriminate.
    + intros a b c d q [test%edges|test%edges] [other|other] ? ?; apply forallb_map with (2 := other) in test;
        cbn [fst snd] in test; rewrite (proj2 (meet_spec _ _ _ _)) in test by eauto using between_sym; lia.
  - intros holds. repeat split; [intros v ?%in_range|intros [a b] ?..]; apply forallb_map; cbn [fst snd].
    + intros w ?%in_range. destruct (_ && _) eqn:equal; [|reflexivity]. apply Z.eqb_eq, holds; auto.
      destruct (p v), (p w). cbn in equal. f_equal; lia.
    + intros w ?%in_range. apply negb_true_iff, not_true_iff_false. rewrite inner. apply holds; [left|]; assumption.
    + intros [c d] ?. cbn [fst snd]. destruct (meet _ _ _ _) eqn:met; [|reflexivity].
      apply meet_spec in met as (q & ? & ?). destruct (edges_apart _ _ _ holds a b c d q); unfold adjacent; auto; lia.
Qed.
