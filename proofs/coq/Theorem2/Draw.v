(** Theorem 2's construction. It gives the coordinates of reference/theorem2/, which is tested and not proved.
    Every sketch has its first vertex at the origin. Recursion is on fuel, which the proofs show to suffice. *)
From Outerdraw Require Export Theorem2.Path Geometry.Sketch.

(** The base case. *)
Definition draw_edge (u : Z) : sketch := splice u (single origin) (single (Point 1 0)).

(** Step 1 of Lemma 7: the path runs between two rows, and the upper one is upside down. *)
Definition strip (leaf : Z) (lower upper : sketch) : sketch :=
  splice leaf lower (translated (east upper) 1 (turned (turned upper))).

(** Step 2: the level comes in from the left, passes the strip's edge (x, y), and leaves upwards. *)
Definition bend (x y : Z) (before strip after : sketch) : sketch :=
  attach x before (turned (attach y (turned_back strip) after)).
Definition corner (u v : Z) (column : Z) (bent : sketch) : sketch :=
  enclosed u v (Point (Z.min (west bent) (column - 1) - 1) (north bent + 1)) (Point (column - 1) (north bent + 1)) bent.

Section Construction.
Variable g : graph.
(** Where a level ends on the right. Step 3 as printed takes its last vertex, and its repair the whole box. *)
Variable level_end : sketch -> Z -> Z.

(** Lemma 5, and Step 3: the edge (u, v) goes one row over its level. *)
Definition cover (u v : Z) (level : sketch) : sketch :=
  enclosed u v (Point (-1) 1) (Point (level_end level (v - 1) + 1) 1) level.

(** The transition edge under (u, v): the first edge on the path that touches neither. *)
Definition transition (leaf u v : Z) : option (Z * Z) :=
  if (leaf =? u) || (leaf + 1 =? v) then None else
  let x := fold_right (fun e x => if (u <? fst e) && (leaf <? snd e) && (snd e <? v) then Z.min (fst e) x
      else x) leaf g in
  Some (x, reach g x (v - 1)).

(** |V_1|, ..., |V_k|. *)
Fixpoint level_sizes (fuel : nat) (leaf u v : Z) : list Z :=
  match fuel with
  | O => []
  | S fuel => if v <=? u + 1 then [] else
              match transition leaf u v with
              | None => [v - u - 1]
              | Some (x, y) => (v - u) - (y - x) :: level_sizes fuel leaf x y
              end
  end.

(** The number of the first level that is small enough, among t, ..., 1 + √n; else 0. *)
Fixpoint first_level (is_small : Z -> bool) (n t : Z) (sizes : list Z) : Z :=
  match sizes with
  | [] => 0
  | size :: later => if n <? (t - 1) * (t - 1) then 0 else if is_small size then t
    else first_level is_small n (t + 1) later
  end.

(** Lemma 6, rounded up where it must be. *)
Definition small_level (n : Z) (sizes : list Z) : Z :=
  let t := first_level (fun size => size * size <=? n) n 2 (tl sizes) in
  if t =? 0 then first_level (fun size => (size - 1) * (size - 1) <? n) n 2 (tl sizes) else t.

(** 0 in Case 1. *)
Definition turning_level (n : Z) (sizes : list Z) : Z :=
  let k := Z.of_nat (length sizes) in if k * k <=? n then 0 else small_level n sizes.

Section Call.
(** The induction hypothesis, and the path. *)
Variables (block : Z -> Z -> sketch) (leaf : Z).

Fixpoint row_of (fuel : nat) (a b : Z) : sketch :=
  match fuel with
  | O => single origin
  | S fuel => if b <=? a then single origin else let m := reach g a b in attach m (block a m) (row_of fuel m b)
  end.
(** The subgraphs from a to b, side by side. *)
Definition row (a b : Z) : sketch := row_of (Z.to_nat (b - a)) a b.

(** The transition edge (u, v) with all under it, t levels before the turn. A level without a transition edge
    does not turn, which is the erratum last-level. *)
Fixpoint levels (fuel : nat) (t u v : Z) : sketch :=
  match fuel with
  | O => single origin
  | S fuel =>
      if v <=? u + 1 then draw_edge u else
      match transition leaf u v with
      | None => cover u v (row (u + 1) (v - 1))
      | Some (x, y) =>
          let before := row (u + 1) x in
          let after := row y (v - 1) in
          if t =? 1 then corner u v (east before) (bend x y before (strip leaf (row x leaf) (row (leaf + 1) y)) after)
          else cover u v (attach y (attach x before (levels fuel (t - 1) x y)) after)
      end
  end.
End Call.

Variable choose : Z -> Z -> Z.

Fixpoint draw_separated (fuel : nat) (u v : Z) : sketch :=
  match fuel with
  | O => single origin
  | S fuel =>
      let leaf := choose u v in
      let steps := Z.to_nat (v - u) in
      levels (draw_separated fuel) leaf steps (turning_level (v - u + 1) (level_sizes steps leaf u v)) u v
  end.
End Construction.

Definition end_of_box (level : sketch) (last : Z) : Z := east level.

Definition draw_with (level_end : sketch -> Z -> Z) (n : Z) (g : graph) : sketch :=
  if n <? 2 then single origin else
  let whole := augmented n g in
  let s := draw_separated whole level_end (choose_leaf (weighted whole)) (Z.to_nat n) 0 (n - 1) in
  translated 0 (- south s) s.

Definition draw (n : Z) (g : graph) : drawing := place (draw_with end_of_box n g).
