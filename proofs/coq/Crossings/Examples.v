(** The hypotheses can be met: K4 is outer-1-plane, and its frame is an outerpath. K5 is refuted. *)
From Outerdraw Require Import Crossings.Corollary13 Refutation.Sound.

Definition k4 : graph := [(0, 1); (1, 2); (2, 3); (0, 3); (0, 2); (1, 3)].

Lemma in_k4 a b : adjacent k4 a b -> 0 <= a < 4 /\ 0 <= b < 4 /\ a <> b.
Proof. intros member%in_darts. do 12 (destruct member as [[= <- <-]|member]; [lia|]). destruct member. Qed.

Example k4_is_outer_1_plane : outer_1_plane 4 k4.
Proof.
  split; [intros a b ?%in_k4; lia|].
  assert (opposite : forall a b c d, adjacent k4 a b -> adjacent k4 c d -> cross a b c d ->
      c <> a /\ c <> b /\ c + d = 6 - a - b).
  { intros a b c d ?%in_k4 ?%in_k4. unfold cross, cyclic. lia. }
  intros a b c d e f one two three (? & ? & ?)%(opposite _ _ _ _ one two) (? & ? & ?)%(opposite _ _ _ _ one three).
  apply in_k4 in one, two, three. lia.
Qed.

Example k4_has_an_outerpath_frame : outerpath 4 (frame k4).
Proof.
  apply (nest_is_outerpath 4 0);
    [lia|lia|exact (proj1 (host_outerplane _ _ _ (frame_hosts 4 k4 k4_is_outer_1_plane)))| |].
  - intros a b (in_a%in_range & in_b%in_range & ?). apply in_neighbours, has_spec. vm_compute in in_a, in_b.
    repeat destruct in_a as [<-|in_a]; try contradiction; repeat destruct in_b as [<-|in_b]; try contradiction;
      (reflexivity || lia).
  - assert (root : forall a b, In (a, b) (long_edges 4 (frame k4) 0) -> a = 0 /\ b = 3)
      by (intros a b member; vm_compute in member; intuition congruence).
    intros a b x y ?%root ?%root. lia.
Qed.

Example k5_is_not_outer_1_planar : ~ outer_1_planar 5 (map (fun w => (w, 4)) (range 0 4) ++ k4).
Proof. eapply refutation_is_sound; [intros a b joined; exact joined|reflexivity]. Qed.
