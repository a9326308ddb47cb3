(** The paper's operations on drawings, as in reference/theorem2/sheet.hpp. *)
From Outerdraw Require Export Graph.Lists.

(** A drawing of a run of vertices, with its bounding box. *)
Record sketch := Sketch { place : drawing; west : Z; east : Z; south : Z; north : Z }.

Definition origin := Point 0 0.
Definition single (q : point) : sketch := Sketch (fun _ => q) (px q) (px q) (py q) (py q).

Definition translate (dx dy : Z) (q : point) := Point (px q + dx) (py q + dy).
Definition translated (dx dy : Z) (s : sketch) : sketch :=
  Sketch (fun w => translate dx dy (place s w)) (west s + dx) (east s + dx) (south s + dy) (north s + dy).

(** By a quarter, counter-clockwise. *)
Definition rotate (q : point) := Point (- py q) (px q).
Definition turned (s : sketch) : sketch :=
  Sketch (fun w => rotate (place s w)) (- north s) (- south s) (west s) (east s).
Definition turned_back (s : sketch) : sketch := turned (turned (turned s)).

(** The vertices up to m as in s, and the later ones as in t. *)
Definition splice (m : Z) (s t : sketch) : sketch :=
  Sketch (fun w => if w <=? m then place s w else place t w)
         (Z.min (west s) (west t)) (Z.max (east s) (east t)) (Z.min (south s) (south t)) (Z.max (north s) (north t)).

(** Side by side: t starts where the box of s ends. They share m, which stays where s has it. If that is
    further left, this is the shift of Property 1. *)
Definition attach (m : Z) (s t : sketch) : sketch := splice m s (translated (east s) 0 t).

(** Adds the vertices u and v around s, and moves u to the origin. *)
Definition surround (u v : Z) (at_u at_v : point) (s : sketch) : sketch :=
  splice u (single at_u) (splice (v - 1) s (single at_v)).
Definition enclosed (u v : Z) (at_u at_v : point) (s : sketch) : sketch :=
  translated (- px at_u) (- py at_u) (surround u v at_u at_v s).
