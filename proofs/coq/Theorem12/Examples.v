(** Theorem 12's hypothesis can be met, as by three quadrilaterals in a row. *)
From Outerdraw Require Import Checker.CheckProof.

Definition ladder : graph := [(0, 1); (1, 2); (2, 3); (3, 4); (4, 5); (5, 6); (6, 7); (0, 7); (1, 6); (2, 5)].

Example ladder_is_outerpath : outerpath 8 ladder.
Proof.
  split; [lia|]. split; [apply is_outerplane_spec; reflexivity|]. split.
  - intros a b (in_a%in_range & in_b%in_range & ?). apply in_neighbours, member_spec. vm_compute in in_a, in_b.
    repeat destruct in_a as [<-|in_a]; try contradiction; repeat destruct in_b as [<-|in_b]; try contradiction;
      (reflexivity || lia).
  - assert (internal : forall f e, is_internal_side 8 ladder f e -> e = (1, 6) \/ e = (2, 5)).
    { intros f [a b] (member%in_edges & inner & _). unfold next_to in inner. vm_compute in member.
      do 10 (destruct member as [[= <- <-]|member]; [auto; lia|]). destruct member. }
    intros f e e' e'' _ [->| ->]%internal [->| ->]%internal [->| ->]%internal; auto.
Qed.
