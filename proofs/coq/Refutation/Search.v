(** The search over arcs of checkers/refutation.cpp, without its memory. That the two agree is tested, and not
    proved. *)
From Outerdraw Require Export CrossingStatement Graph.Faces Graph.Sets.

Definition both (one other : list Z) : list Z := filter (has other) one.
Definition is_empty (set : list Z) : bool := match set with [] => true | _ => false end.

Section Search.
Variable g : graph.

Fixpoint grown (fuel : nat) (room found : list Z) : list Z :=
  match fuel with
  | O => found
  | S fuel =>
      let more := filter (fun w => negb (has found w) && existsb (has found) (neighbours g w)) room in
      if is_empty more then found else grown fuel room (more ++ found)
  end.

(** What start reaches through the vertices of room. *)
Definition reached (room : list Z) (start : Z) : list Z := grown (length room) room (both room (neighbours g start)).

Definition without (b c : Z) (inner : list Z) : list Z := filter (fun w => negb (w =? b) && negb (w =? c)) inner.

(** In the order u, b, c, v, where b and c may be one. *)
Definition may_split (may_fill : Z -> Z -> list Z -> bool) (u b c v : Z) (inner : list Z) : bool :=
  let reach := reached (without b c inner) in
  let by_u := reach u in let by_b := reach b in let by_c := reach c in let by_v := reach v in
  is_empty (both by_u by_v) &&
  ((b =? c) || is_empty (both by_u by_c) && is_empty (both by_b by_v) && may_fill b c (both by_b by_c)) &&
  may_fill u b (both by_u by_b) && may_fill c v (both by_c by_v).

(** False only if the inner vertices cannot lie on the arc from u to v. *)
Fixpoint may_fill (fuel : nat) (u v : Z) (inner : list Z) : bool :=
  match fuel with
  | O => true
  | S fuel =>
      let at_u := both inner (neighbours g u) in
      is_empty at_u || existsb (fun w => may_split (may_fill fuel) u w w v inner) inner ||
      existsb (fun c => existsb (fun b =>
          negb (b =? c) && may_split (may_fill fuel) u b c v inner) (both inner (neighbours g v))) at_u
  end.
End Search.

(** The circle is cut between vertex 0 and whichever precedes it. *)
Definition refutes (n : Z) (g : graph) : bool :=
  (2 <=? n) && forallb (fun v => negb (may_fill g (Z.to_nat n) 0 v (without 0 v (range 0 n)))) (range 1 n).
