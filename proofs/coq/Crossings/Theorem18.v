(** Theorem 18, as CrossingStatement.v has it. *)
From Outerdraw Require Export Crossings.Hosted Theorem15.Main.

Theorem theorem18 : theorem18_for draw_framed.
Proof.
  intros n g is_1_plane p. pose proof (frame_hosts n g is_1_plane) as is_hosted.
  pose proof (host_outerplane _ _ _ is_hosted) as is_outerplane.
  destruct (theorem15 n (frame g) is_outerplane) as (strict & diagonals & sizes). split.
  - destruct (Z_lt_le_dec n 2) as [small|large];
      [|apply (hosted_is_good n g (frame g)); auto; apply drawn_by_diameter; assumption].
    assert (none : forall a b, ~ adjacent g a b).
    { intros a b joined. pose proof (proj1 is_1_plane _ _ joined).
      pose proof (proj1 is_1_plane _ _ (adjacent_sym _ _ _ joined)). lia. }
    split; [intros a b w [_ []%none]|intros a b c d [_ []%none]|intros v a b c []%none|].
    exists (frame g). split; [assumption|]. split; [intros x y [_ []%none]|auto].
  - intros d large diameter. replace (24 * n * d) with (12 * n * (2 * d)) by lia.
    replace (16 * d) with (8 * (2 * d)) by lia.
    apply sizes; [assumption|].
    destruct diameter as [diameter|diameter]; [left|right]; apply diameter_doubles with (2 := diameter).
    + apply two_steps.
    + intros a b [[|(c & ? & ?)]%two_steps|]; eauto 6.
Qed.
