(** Two steps of the paper that fail as printed, each on its example in docs/errata.md. *)
From Outerdraw Require Import Checker.CheckProof Theorem2.Draw.

Definition cycle (n : Z) : graph := (0, n - 1) :: map (fun w => (w, w + 1)) (range 0 (n - 1)).
Definition listed (points : list (Z * Z)) : drawing := fun w => let (x, y) := nth (Z.to_nat w) points (0, 0) in
  Point x y.

(** P.1 to P.4, without the repair. *)
Definition separated_as_printed (n : Z) (g : graph) (p : drawing) : Prop :=
  py (p (n - 1)) = py (p 0) /\
  (forall w, 0 < w < n - 1 -> adjacent g 0 w \/ adjacent g w (n - 1) -> py (p w) = py (p 0) - 1) /\
  (forall w, 0 < w < n - 1 -> py (p w) <= py (p 0) - 1) /\
  (forall w, 0 < w < n -> px (p 0) < px (p w) /\ px (p (w - 1)) < px (p (n - 1))).

Theorem property1_fails_as_printed : exists n g p,
  outerplane n g /\ good n g p /\ separated_as_printed n g p /\
  ~ good n g (fun w => if w =? 0 then Point (px (p 0) - 1) (py (p 0)) else p w).
Proof.
  exists 5, (cycle 5), (listed [(0, 0); (1, -1); (2, -2); (3, -1); (4, 0)]). set (p := listed _).
  destruct (proj1 (check_is_exact 5 (cycle 5) p)) as [is_outerplane ?]; [vm_compute; reflexivity|].
  do 2 (split; [assumption|]). split.
  - repeat split; intros; assert (cases : w = 1 \/ w = 2 \/ w = 3 \/ w = 4) by lia;
      destruct cases as [->|[->|[->| ->]]]; try easy; try lia.
    exfalso. change (cycle 5) with [(0, 4); (0, 1); (1, 2); (2, 3); (3, 4)] in *. unfold adjacent in *. cbn in *.
    intuition congruence.
  - intros moved%(conj is_outerplane)%check_is_exact. revert moved. vm_compute. discriminate.
Qed.

(** As printed, v goes one unit right of the last vertex of its level. *)
Definition draw_as_printed (n : Z) (g : graph) : drawing :=
  place (draw_with (fun level last => px (place level last)) n g).

Theorem step3_fails_as_printed : exists n g, outerplane n g /\ ~ separated_as_printed n g (draw_as_printed n g).
Proof.
  exists 7, (cycle 7 ++ [(1, 5); (1, 6); (2, 4); (2, 5)]). split; [apply is_outerplane_spec; reflexivity|].
  intros (_ & _ & _ & rightmost). destruct (rightmost 4) as [_ fails]; [lia|]. revert fails. vm_compute. discriminate.
Qed.
