(** The R of docs/bounds.md: what Lemmas 5 and 7 allow each call, with the R of its own subgraphs. It is the checkers'
    `height-recurrence`, which is tested and not proved. *)
From Outerdraw Require Export Theorem2.Draw.

Section Call.
(** The R of the smaller subgraphs, and the path. *)
Variables (g : graph) (R : Z -> Z -> Z) (leaf : Z).

(** The largest R among the subgraphs from a to b, and at least 1. *)
Fixpoint highest_of (fuel : nat) (a b : Z) : Z :=
  match fuel with
  | O => 1
  | S fuel => if b <=? a then 1 else let m := reach g a b in Z.max (R a m) (highest_of fuel m b)
  end.
Definition highest_in (a b : Z) : Z := highest_of (Z.to_nat (b - a)) a b.

(** L and L': the largest R left and right of the path, under a transition edge that is t levels before the turn. *)
Fixpoint flanks (fuel : nat) (t u v : Z) : Z * Z :=
  match fuel with
  | O => (1, 1)
  | S fuel =>
      if v <=? u + 1 then (1, 1) else
      match transition g leaf u v with
      | None => if leaf =? u then (1, highest_in (u + 1) (v - 1)) else (highest_in (u + 1) (v - 1), 1)
      | Some (x, y) =>
          let under := if t =? 1 then (highest_in x leaf, highest_in (leaf + 1) y) else flanks fuel (t - 1) x y in
          (Z.max (highest_in (u + 1) x) (fst under), Z.max (highest_in y (v - 1)) (snd under))
      end
  end.
End Call.

Fixpoint recurrence_of (g : graph) (choose : Z -> Z -> Z) (fuel : nat) (u v : Z) : Z :=
  match fuel with
  | O => 1
  | S fuel =>
      if v <=? u + 1 then 1 else
      let leaf := choose u v in
      let steps := Z.to_nat (v - u) in
      let t := turning_level (v - u + 1) (level_sizes g steps leaf u v) in
      let L := flanks g (recurrence_of g choose fuel) leaf steps t u v in
      if t =? 0 then Z.sqrt (size g u v) + Z.max (fst L) (snd L) else Z.sqrt (4 * size g u v) + fst L + snd L
  end.

Definition recurrence (n : Z) (g : graph) : Z :=
  let whole := augmented n g in recurrence_of whole (choose_leaf (weighted whole)) (Z.to_nat n) 0 (n - 1).
