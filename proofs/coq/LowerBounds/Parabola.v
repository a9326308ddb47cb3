(** Theorem 1 is tight: the vertices can be put on a parabola. *)
From Outerdraw Require Export LowerBoundStatement Geometry.Strict.

Definition parabola : drawing := fun w => Point w (w * w).

Theorem polygon : polygon_for parabola.
Proof.
  intros n g ? is_outerplane. assert (position : in_position parabola (fun _ => True)).
  { split; [|intros x y _ _ [=]; assumption]. intros x y z _ _ _ ?.
    replace (turn _ _ _) with ((y - x) * (z - y) * (z - x)) by (unfold turn; cbn; ring).
    repeat apply Z.mul_pos_pos; lia. }
  destruct (drawn_is_strictly_good n g parabola) as [strict _];
    [lia|assumption|intros c d _ _ _ _; apply (parted_in_position _ _ _ _ position); auto|].
  split; [split; [apply strict|]|split; [assumption|split; intros v w ? ?; cbn [parabola px py]; nia]].
  intros all members a b (_ & _ & ? & none).
  pose proof (fun c has_c => position_turns _ _ a b c position I I I (none c has_c)) as turns. split; [apply turns|].
  assert (exists c, 0 <= c < n /\ c <> a /\ c <> b) as (c & has_c%members & ?)
    by (assert (cases : (a <> 0 /\ b <> 0) \/ (a <> 1 /\ b <> 1) \/ (a <> 2 /\ b <> 2)) by lia;
        destruct cases as [|[|]]; [exists 0|exists 1|exists 2]; lia).
  exists c. split; [assumption|]. apply turns; auto; lia.
Qed.
