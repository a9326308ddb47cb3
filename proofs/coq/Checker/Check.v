(** A plain checker of all pairs. It shares nothing with the construction. CheckProof.v shows that it
    accepts exactly the good drawings. *)
From Outerdraw Require Export Graph.Faces Checker.Linear.

Notation "a ~> b" := (if a then b else true) (at level 70, right associativity, only parsing).

Definition member (w : Z) (f : list Z) : bool := existsb (Z.eqb w) f.
Definition is_cyclic (a b c : Z) : bool := (a <? b) && (b <? c) || (b <? c) && (c <? a) || (c <? a) && (a <? b).
Definition is_side (f : list Z) (a b : Z) : bool := negb (a =? b) && forallb (fun c => negb (is_cyclic a c b)) f.
Definition sides (f : list Z) : list (Z * Z) := flat_map (fun a => map (pair a) (filter (is_side f a) f)) f.

Definition is_outerplane (n : Z) (g : graph) : bool :=
  let all := edges g in
  forallb (fun '(a, b) => (0 <=? a) && (a <? n) && negb (a =? b)) (darts g) &&
  forallb (fun '(a, b) => forallb (fun '(c, d) => negb ((a <? c) && (c <? b) && (b <? d))) all) all.

Definition is_face (g : graph) (f : list Z) : bool :=
  existsb (fun b => existsb (fun a => a <? b) f && existsb (fun c => b <? c) f) f &&
  forallb (fun a => let near := neighbours g a in
                    forallb (fun b => eqb (member b near) (is_side f a b || is_side f b a)) f) f.

(** A face can only be what lies under an edge. *)
Definition faces (g : graph) : list (list Z) := filter (is_face g) (map (fun '(a, b) => under g a b) (edges g)).

(** For s and t: the point s of the way from a to b is the point t of the way from c to d, and neither is an end. *)
Definition meeting (a b c d : point) : list constraint :=
  let equal (at_ : point -> Z) := [Constraint (at_ b - at_ a) (at_ c - at_ d) (at_ a - at_ c) false;
                                   Constraint (at_ a - at_ b) (at_ d - at_ c) (at_ c - at_ a) false] in
  [Constraint 1 0 0 true; Constraint (-1) 0 1 true; Constraint 0 1 0 true;
      Constraint 0 (-1) 1 true] ++ equal px ++ equal py.

(** For x and y: the point (x, y) is left of the line from a to b. *)
Definition left_of (a b : point) : constraint :=
  Constraint (py a - py b) (px b - px a) (px a * py b - py a * px b) true.

Section Drawing.
Variable p : drawing.

(** Elimination is slow for large faces, so first look for a side of one with the other behind it. *)
Definition is_behind (around : list (Z * Z)) (f' : list Z) : bool :=
  existsb (fun '(a, b) => forallb (fun w => turn (p a) (p b) (p w) <=? 0) f') around.

Definition overlap (f f' : list Z) (around around' : list (Z * Z)) : bool :=
  negb (is_behind around f') && negb (is_behind around' f) &&
  solvable (map (fun '(a, b) => left_of (p a) (p b)) (around ++ around')).

Definition is_fan (v a b c : point) : bool :=
  let ab := 0 <? turn v a b in let bc := 0 <? turn v b c in let ca :=
    0 <? turn v c a in ab && bc || bc && ca || ca && ab.

Definition is_good (n : Z) (g : graph) : bool :=
  let vertices := range 0 n in
  let all := edges g in
  let polygons := map (fun f => (f, sides f)) (faces g) in
  forallb (fun v => forallb (fun w => (px (p v) =? px (p w)) && (py (p v) =? py (p w)) ~> (v =? w)) vertices) vertices
    &&
  forallb (fun '(a, b) => forallb (fun w => negb (solvable (meeting (p a) (p b) (p w) (p w)))) vertices) all &&
  forallb (fun '(a, b) => forallb (fun '(c, d) =>
      solvable (meeting (p a) (p b) (p c) (p d)) ~> (a =? c) && (b =? d)) all) all &&
  forallb (fun '(f, around) => forallb (fun '(a, b) =>
    forallb (fun c => 0 <=? turn (p a) (p b) (p c)) f &&
      existsb (fun c => 0 <? turn (p a) (p b) (p c)) f) around) polygons &&
  forallb (fun '(f, around) => forallb (fun w =>
      negb (forallb (fun '(a, b) => 0 <? turn (p a) (p b) (p w)) around)) vertices) polygons &&
  forallb (fun '(f, around) => forallb (fun '(f', around') =>
    forallb (fun w => member w f') f && forallb (fun w => member w f) f' ||
      negb (overlap f f' around around')) polygons) polygons &&
  forallb (fun v => let near := neighbours g v in forallb (fun a => forallb (fun b => is_cyclic v a b ~>
    forallb (fun c => is_cyclic v b c ~> is_fan (p v) (p a) (p b) (p c)) near) near) near) vertices.

End Drawing.

Definition check (n : Z) (g : graph) (p : drawing) : bool := is_outerplane n g && is_good p n g.

Definition check_strictly (n : Z) (g : graph) (p : drawing) : bool :=
  check n g p &&
  forallb (fun '(f, around) => forallb (fun '(a, b) =>
      forallb (fun c => (c =? a) || (c =? b) || (0 <? turn (p a) (p b) (p c))) f) around)
          (map (fun f => (f, sides f)) (faces g)).
