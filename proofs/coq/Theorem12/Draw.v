(** Theorem 12's construction. It gives the coordinates of reference/theorem12/, which is tested and not proved. *)
From Outerdraw Require Export Graph.Faces.

(** * Lemmas 9 and 10: a face v_1, ..., v_h, clockwise, with v_1 = (0, 0) and v_2 = (x2, 1) *)

Definition slanted_vertex (x2 j : Z) : point := Point (x2 * (j - 1) + (j - 2) * (j - 1) / 2) (j - 1).
(** I.4, corrected. *)
Definition slanted_width (x2 h : Z) : Z := Z.max (px (slanted_vertex x2 (h - 1))) (x2 + h - 2) + 1.

(** The l-th vertex of C_2 after v_1. *)
Definition lower_vertex (l : Z) : point := Point (px (slanted_vertex 1 (l + 1))) (- l).
(** J.3, corrected, for the gate (v_i, v_{i+1}). *)
Definition gate_column (x2 i h : Z) : Z := Z.max (slanted_width x2 i) (slanted_width 1 (h - i + 1)).

(** * Lemma 11

    A fan has the vertices 0, ..., last, with its first gate (0, last) and its internal edges at 0. The second gate
    is (lower, last - upper). If lower = 0 it is the edge (0, 1), under which Theorem 12 adds a vertex; that one
    takes the gate's lower end, and has no number. A spoke s is the edge (0, last - s). *)
Record fan := Fan { last : Z; lower : Z; upper : Z; spokes : list Z }.

(** The spoke at which the face begins that has the vertex last - j. *)
Definition spoke_before (F : fan) (j : Z) : Z := largest 0 (filter (fun s => s <=? j) (spokes F)).
Definition upper_vertex (F : fan) (j : Z) : point := let s := spoke_before F j in slanted_vertex s (j - s + 2).

(** Property 3: the gate moves right until it is past every other vertex. *)
Definition block_width (F : fan) : Z :=
  let s := spoke_before F (upper F - 1) in
  let i := upper F - s + 2 in
  Z.max (gate_column s i (i + Z.max 1 (lower F)))
    (largest 0 (map (fun j => px (upper_vertex F j)) (range 0 (upper F))) + 1).

Definition block (F : fan) (width : Z) : drawing := fun e =>
  if (e =? 0) || (e <? lower F) then lower_vertex e else
  if e =? lower F then Point width 0 else
  if e =? last F - upper F then Point width 1 else upper_vertex F (last F - e).

(** * Theorem 12. The rungs are the root, the internal edges and a last outer edge, each under the one before *)

Section Fans.
Variable rungs : graph.

(** The first rung that touches neither u nor v. *)
Definition next_gate (u v : Z) : Z * Z :=
  fold_right (fun e gate => if (u <? fst e) && (snd e <? v) && (snd gate - fst gate <=? snd e - fst e) then e
      else gate) (u, u + 1) rungs.

Definition is_flipped (u v : Z) : bool := existsb (fun e => (u <? fst e) && (snd e =? v)) rungs.
Definition in_fan (flipped : bool) (u v w : Z) : Z := if flipped then v - w else w - u.
Definition on_page (flipped : bool) (column : Z) (q : point) : point :=
  Point (column + px q) (if flipped then 1 - py q else py q).

Definition all_spokes (flipped : bool) (u v : Z) : list Z :=
  map (fun e => if flipped then fst e - u else v - snd e)
      (filter (fun e => if flipped then (u <? fst e) && (snd e =? v) else (fst e =? u) && (snd e <? v)) rungs).

(** The last spoke is left out, as in the paper's G_i^-. *)
Definition fan_at (flipped : bool) (u v u' v' : Z) : fan :=
  let all := all_spokes flipped u v in
  let final := largest 0 all in
  Fan (v - u) (if flipped then v - v' else u' - u) (if flipped then u' - u
      else v - v') (filter (fun s => s <? final) all).

Fixpoint blocks (fuel : nat) (column u v : Z) : drawing :=
  match fuel with
  | O => fun w => Point column (w - u)
  | S fuel =>
      if v <=? u + 1 then fun w => Point column (w - u) else
      let (u', v') := next_gate u v in
      let flipped := is_flipped u v in
      let F := fan_at flipped u v u' v' in
      let width := block_width F in
      let rest := blocks fuel (column + width) u' v' in
      fun w => if (u' <? w) && (w <? v') then rest w else on_page flipped column (block F width (in_fan flipped u v w))
  end.
End Fans.

Section Outerpath.
Variables (n : Z) (g : graph).

(** The same circle, numbered from the vertex [first] on. *)
Definition renumber (first w : Z) : Z := if w <? first then w + n - first else w - first.
(** The root and the internal edges. *)
Definition long_edges (first : Z) : graph :=
  filter (fun e => fst e + 1 <? snd e) (map (fun e => (renumber first (fst e), renumber first (snd e))) (darts g)).

Definition is_nest (long : graph) : bool :=
  forallb (fun '(a, b) => forallb (fun '(x, y) => (a <=? x) && (y <=? b) || (x <=? a) && (b <=? y)) long) long.
Definition is_root (e : Z * Z) : bool := (fst e =? 0) && (snd e =? n - 1).

(** The root must be on an end face, and touch its internal edge. Else the face under the last internal edge is an
    end. *)
Definition first_vertex : Z :=
  let long := long_edges 0 in
  if is_nest long && (forallb is_root long ||
      existsb (fun e => negb (is_root e) && ((fst e =? 0) || (snd e =? n - 1))) long) then 0
  else largest 0 (map fst long) + 1.

Definition rungs_from (first : Z) : graph :=
  let long := long_edges first in
  let x := if forallb is_root long then (n - 2) / 2 else largest 0 (map fst long) in (x, x + 1) :: long.

Definition draw_from (first : Z) (placed : drawing) : drawing := fun w => placed (renumber first w).
Definition draw_outerpath : drawing := let first := first_vertex in
  draw_from first (blocks (rungs_from first) (Z.to_nat n) 0 0 (n - 1)).

(** For the command, which refuses other graphs. *)
Definition looks_like_outerpath : bool :=
  (3 <=? n) && forallb (fun w => existsb (Z.eqb ((w + 1) mod n)) (neighbours g w)) (range 0 n) &&
    is_nest (long_edges first_vertex).
End Outerpath.
