(** Theorem 8, as LowerBoundStatement.v has it. *)
From Outerdraw Require Export Graph.Augmentation LowerBounds.Packing.

Lemma sides_are_long n g p f : good n g p -> within 0 (n - 1) f -> forall a b, side f a b -> p a <> p b.
Proof. intros is_good bounded a b (?%bounded & ?%bounded & ? & _) ?%(points_differ n g p is_good); lia. Qed.

Theorem theorem8 : theorem8_for 1000000.
Proof.
  intros n g m k ? ? is_outerplane (faces & <- & different & each) p W H' [is_good strict] wide high. apply (packing n p); auto; [lia| |].
  - intros f (is_face & ? & ?)%each. pose proof (face_range n g is_outerplane f is_face). pose proof (sides_are_long n g p f is_good). auto 7.
  - induction different as [|f rest other _ disjoint]; constructor; [|apply disjoint; intros; apply each; right; assumption].
    rewrite Forall_forall in *. intros f' member q ? ?. apply (other f' member), (faces_disjoint n g p is_good f f' q); auto; apply each; cbn; auto.
Qed.
