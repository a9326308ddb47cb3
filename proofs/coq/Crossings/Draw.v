(** The constructions of Theorem 18 and Corollary 13. That they give the C++'s coordinates is tested, and not proved. *)
From Outerdraw Require Export CrossingStatement Graph.Faces.
From Outerdraw Require Theorem12.Draw Theorem15.Draw.

Definition is_cyclic (a b c : Z) : bool := (a <? b) && (b <? c) || (b <? c) && (c <? a) || (c <? a) && (a <? b).
Definition crosses (e f : Z * Z) : bool :=
  let (a, b) := e in let (c, d) := f in is_cyclic a c b && is_cyclic b d a || is_cyclic a d b && is_cyclic b c a.

(** Each edge stays if nothing crosses it, and else gives way to the sides that leave its first end. *)
Definition frame (g : graph) : graph :=
  let all := darts g in
  flat_map (fun e => match filter (crosses e) all with [] => [e] | others =>
      map (fun f => (fst e, fst f)) others end) all.

Definition draw_framed (n : Z) (g : graph) : drawing := Theorem15.Draw.draw_by_diameter n (frame g).

(** * Corollary 13. The rungs are the root and the internal edges of the frame, each under the one before *)

Section Triangulation.
Variables (g rungs : graph).

(** The next rung, or after the last one an outer edge. *)
Definition exit_of (entry : Z * Z) : Z * Z :=
  let (a, b) := entry in
  fold_right (fun e exit => if (snd e - fst e <? b - a) && (snd exit - fst exit <? snd e - fst e) then e
      else exit) (a, a + 1) rungs.

(** The face under the rung holds a crossing. *)
Definition is_kite (entry : Z * Z) : bool :=
  let all := darts g in
  let at_last := filter (fun f => snd f =? snd entry) all in
  existsb (fun e => (fst e =? fst entry) && (snd e <? snd entry) &&
                    existsb (fun f => (fst e <? fst f) && (fst f <? snd e)) at_last) all.

Definition chords_under (entry : Z * Z) : graph :=
  if is_kite entry then [] else
  let (a, b) := entry in let (a', b') := exit_of entry in
  map (fun x => (x, b)) (range (a + 1) (a' + 1)) ++ map (fun y => (a', y)) (range (b' + 1) b).

Definition chords : graph := flat_map chords_under rungs.
End Triangulation.

Import Theorem12.Draw.

(** The chords are found with the circle numbered from an end face on. *)
Definition triangulated (n : Z) (g : graph) (first : Z) : graph :=
  renumbered (renumber n (n - first)) (chords (renumbered (renumber n first) g) (long_edges n (frame g) first)) ++ frame
    g.

Definition draw_framed_outerpath (n : Z) (g : graph) : drawing :=
  let first := first_vertex n (frame g) in
  draw_from n first (blocks (rungs_from n (triangulated n g first) first) (Z.to_nat n) 0 0 (n - 1)).

(** For the command, which refuses other graphs. *)
Definition is_outer_1_plane (g : graph) : bool :=
  let all := nodup (fun e f : Z * Z => ltac:(decide equality; apply Z.eq_dec) : {e = f} + {e <> f}) (edges g) in
  forallb (fun e => negb (fst e =? snd e)) g && forallb (fun e => (length (filter (crosses e) all) <=? 1)%nat) all.
