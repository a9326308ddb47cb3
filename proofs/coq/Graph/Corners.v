(** Going round a face: each vertex has one side out and one side in, and no edge leaves it between the two. *)
From Outerdraw Require Export Graph.Faces.

Lemma side_out_unique f a b b' : side f a b -> side f a b' -> b = b'.
Proof.
  intros (_ & has_b & ? & none) (_ & has_b' & ? & none').
  specialize (none b' has_b'). specialize (none' b has_b). unfold cyclic in *. lia.
Qed.

Lemma side_in_unique f a a' b : side f a b -> side f a' b -> a = a'.
Proof.
  intros (has_a & _ & ? & none) (has_a' & _ & ? & none').
  specialize (none a' has_a'). specialize (none' a has_a). unfold cyclic in *. lia.
Qed.

(** Any number w is passed or reached by some side. *)
Lemma side_over f x y w : In x f -> In y f -> x <> y -> exists a b, side f a b /\ (b = w \/ cyclic a w b).
Proof.
  intros has_x has_y differ. destruct (extremes f x has_x) as (lo & hi & has_lo & has_hi & bounded).
  pose proof (bounded x has_x). pose proof (bounded y has_y).
  assert (round : w <= lo \/ hi < w -> exists a b, side f a b /\ (b = w \/ cyclic a w b)).
  { exists hi, lo. split; [apply side_round; auto|unfold cyclic]; lia. }
  destruct (last_below f w) as [none|(a & has_a & ? & last)]; [auto|].
  destruct (first_above f (w - 1)) as [none|(b & has_b & ? & first)]; [specialize (none hi has_hi); apply round; lia|].
  exists a, b. split; [apply side_up; auto|unfold cyclic]; try lia.
  intros z has_z. specialize (last z has_z). specialize (first z has_z). lia.
Qed.

Section Face.
Context {g : graph} {f : list Z}.
Hypothesis is_face : face g f.

Lemma side_adjacent a b : side f a b -> adjacent g a b.
Proof. intros is_side. apply is_face; try apply is_side. auto. Qed.

Lemma side_out a : In a f -> exists b, side f a b.
Proof. intros has_a. destruct (third_vertex g f a a is_face) as (b & ? & ? & _). apply (side_from f a b); auto. Qed.

Lemma side_in b : In b f -> exists a, side f a b.
Proof.
  intros has_b. destruct (third_vertex g f b b is_face) as (x & has_x & ? & _).
  destruct (side_over f x b b) as (a & b' & is_side & [<-|passed]); eauto.
  destruct is_side as (_ & _ & _ & none). destruct (none b); assumption.
Qed.

Lemma top_side : exists hi lo, side f hi lo /\ lo < hi.
Proof.
  destruct is_face as [(a & b & _ & has_a & has_b & _ & less & _) _].
  destruct (extremes f a has_a) as (lo & hi & ? & ? & bounded). apply bounded in has_a, has_b.
  exists hi, lo. split; [apply side_round; auto|]; lia.
Qed.

Lemma corner_order a b c : side f a b -> side f b c -> cyclic b c a.
Proof.
  intros (has_a & _ & ? & none) (_ & _ & ? & none'). destruct (third_vertex g f a b is_face) as (w & has_w & ? & ?).
  specialize (none w has_w). pose proof (none' w has_w). specialize (none' a has_a). unfold cyclic in *. lia.
Qed.

(** The two sides at a corner follow each other in the rotation. *)
Lemma nothing_in_corner a b c w : nested g -> side f a b -> side f b c -> adjacent g b w ->
  ~ (cyclic b c w /\ cyclic b w a).
Proof.
  intros is_nested into out to_w [past_c before_a]. pose proof into as (has_a & has_b & differ & _).
  assert (absent : ~ In w f).
  { intros has_w. apply is_face in to_w as [<-%(side_out_unique f b c)|<-%(side_in_unique f a)]; auto;
      unfold cyclic in *; lia. }
  destruct (side_over f a b w) as (x & y & is_side & [<-|passed]); auto; [apply absent, is_side|].
  assert (x <> b).
  { intros ->. rewrite (side_out_unique f b y c) in passed by assumption. clear - passed past_c. unfold cyclic in *.
    lia. }
  assert (y <> b).
  { intros ->. rewrite (side_in_unique f x a b) in passed by assumption. clear - passed before_a. unfold cyclic in *.
    lia. }
  pose proof (side_adjacent x y is_side) as to_y. destruct is_side as (_ & _ & _ & none). specialize (none b has_b).
  assert (b <> w) by congruence. clear past_c before_a.
  assert (ordered : forall s t, adjacent g s t -> s <> t -> edge g (Z.min s t) (Z.max s t)).
  { intros s t ? ?. destruct (Z_lt_dec s t); [rewrite Z.min_l, Z.max_r|rewrite Z.min_r, Z.max_l]; try lia;
      (split; [lia|auto using adjacent_sym]). }
  pose proof (no_crossing g is_nested _ _ _ _ (ordered x y to_y ltac:(unfold cyclic in passed; lia))
                (ordered b w to_w ltac:(assumption))).
  unfold cyclic in *. lia.
Qed.

End Face.
