(** Theorem 15's construction. It gives the coordinates of reference/theorem15/, which is tested and not proved.
    In the subgraph under (lo, hi), the paper's u is hi and its v is lo. Edges of a face count from 0. *)
From Outerdraw Require Export Geometry.Sketch Graph.Rim.

(** * Lemma 17 *)

Section Triangles.
Variables (n : Z) (g : graph).

Definition apex (e : Z * Z) : Z := reach g (fst e) (snd e - 1).
Definition is_triangle (e : Z * Z) : bool := (fst e + 1 <? snd e) && (reach g (apex e) (snd e) =? snd e).
Definition same_edge (e e' : Z * Z) : bool := (fst e =? fst e') && (snd e =? snd e').

Fixpoint insert_by_length (e : Z * Z) (sorted : graph) : graph :=
  match sorted with
  | next :: rest => if snd next - fst next <? snd e - fst e then next :: insert_by_length e rest else e :: sorted
  | [] => [e]
  end.

(** A triangle and one right under it. They are taken from the end of the list: from the top down, and left first. *)
Definition neighbouring_triangles : list ((Z * Z) * (Z * Z)) :=
  flat_map (fun t => map (pair t) (filter is_triangle [(apex t, snd t); (fst t, apex t)]))
    (fold_right insert_by_length [] (filter is_triangle g)).

Definition is_paired (pairs : list ((Z * Z) * (Z * Z))) (t : Z * Z) : bool :=
  existsb (fun two => same_edge (fst two) t || same_edge (snd two) t) pairs.
Definition pair_up := fold_right (fun two pairs => if is_paired pairs (fst two) || is_paired pairs (snd two) then pairs
    else two :: pairs) [].

(** The edge that a triangle loses in the second step. It must be an internal one. *)
Definition lost (t : Z * Z) : Z * Z := if same_edge t (0, n - 1) then if 1 <? apex t then (0, apex t)
  else (apex t, n - 1) else t.

Definition removed : graph :=
  let pairs := pair_up neighbouring_triangles in
    map snd pairs ++ map lost (filter (fun t => is_triangle t && negb (is_paired pairs t)) g).

Definition without (gone : graph) : graph := filter (fun e => negb (existsb (same_edge e) gone)) g.
Definition remove_triangles : graph := without removed.
End Triangles.

(** * The five faces *)

(** One or two segments of height 1, by their widths. A top drawing has none. *)
Inductive sigma := One (z : Z) | Two (z1 z2 : Z).
Definition run (segments : sigma) : Z := match segments with One z => z | Two z1 z2 => z1 + z2 end.
Definition rise (segments : sigma) : Z := match segments with One _ => 1 | Two _ _ => 2 end.

(** How many of the k-1 edges get top drawings. *)
Definition top_count (task : option sigma) (k : Z) : Z :=
  match task with
  | None => (k + 1) / 2
  | Some (One _) => (k - 1) / 2
  | Some (Two _ _) => k / 2 - 1
  end.

(** Σ for the r-th side edge, where s j is the width of the j-th top edge. *)
Definition side_sigma (task : option sigma) (k : Z) (s : Z -> Z) (r : Z) : sigma :=
  match task, k mod 2 =? 0 with
  | None, true => One (s r)
  | None, false => if r =? 0 then Two (s 0) (s 1) else One (s (r + 1))
  | Some own, true => if r =? 0 then own else One (s (r - 1))               (* Erratum side-sigma. *)
  | Some (One z), false => if r =? 0 then Two z (s 0) else One (s r)
  (* Erratum side-index. *)
  | Some (Two z1 z2), false => if r =? 0 then One z1 else if r =? 1 then One z2 else One (s (r - 2))   
  end.

(** The subgraphs from the j-th on, each where the one before ends. *)
Fixpoint chain (c : Z -> Z) (sub : Z -> sketch) (count : nat) (j : Z) : sketch :=
  match count with
  | O => single origin
  | S count =>
      let first := sub j in
      let rest := chain c sub count (j + 1) in
      let here := place first (c (j + 1)) in
      let there := place rest (c (j + 1)) in
      splice (c (j + 1) - 1) (translated (px here - px there) (py here - py there) rest) first
  end.

(** The top drawings come first, since their widths prescribe the side drawings. *)
Definition draw_face (c : Z -> Z) (sub : option sigma -> Z -> sketch) (task : option sigma) (k : Z) : sketch :=
  let count := top_count task k in
  let tops := map (sub None) (range 0 count) in
  let top j := nth (Z.to_nat j) tops (single origin) in
  let s j := px (place (top j) (c (j + 1))) - px (place (top j) (c j)) in
  chain c (fun j => if j <? count then top j else sub (Some (side_sigma task k s (j - count))) j) (Z.to_nat (k - 1)) 0.

(** A top or a side drawing, for the interval that starts at a and has an integer for each edge. *)
Fixpoint draw_wedge (g : graph) (fuel : nat) (task : option sigma) (a lo hi : Z) : sketch :=
  match fuel with
  | O => single origin
  | S fuel =>
      if hi <=? lo + 1 then
        splice lo (single match task with None => Point a 1 | Some own =>
            Point (- run own) (- rise own) end) (single origin)
      else
        let around := corners g lo hi in
        let c := item around in
        draw_face c (fun task j =>
            draw_wedge g fuel task (a + size g (c j) hi) (c (j + 1)) (c j)) task (Z.of_nat (length around))
  end.

(** Erratum lone-triangle: Lemma 17 has no internal edge to remove. *)
Definition lone_triangle : drawing := fun w => if w =? 0 then Point 2 1 else if w =? 1 then Point 1 1 else origin.

Definition sketch_by_diameter (n : Z) (g : graph) : sketch :=
  if n <? 2 then single origin else
  if n =? 3 then Sketch lone_triangle 0 2 0 1 else
  draw_wedge (remove_triangles n (augmented n g)) (Z.to_nat n) None 1 0 (n - 1).

Definition draw_by_diameter (n : Z) (g : graph) : drawing := place (sketch_by_diameter n g).
