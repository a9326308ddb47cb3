(** What is claimed. This file needs no other to be read, and the theorems mean no more than it says. *)
From Coq Require Export List QArith ZArith.
Export ListNotations.
Open Scope Z_scope.

(** * Graphs: a list of edges on the vertices 0, ..., n-1, which stand on a circle in that order *)

Definition graph := list (Z * Z).
Definition adjacent (g : graph) (a b : Z) : Prop := In (a, b) g \/ In (b, a) g.
Definition edge (g : graph) (a b : Z) : Prop := a < b /\ adjacent g a b.

(** No edge is a loop or leaves the vertices, and no two interleave. *)
Definition outerplane (n : Z) (g : graph) : Prop :=
  (forall a b, adjacent g a b -> 0 <= a < n /\ a <> b) /\
  (forall a b c d, edge g a b -> edge g c d -> ~ (a < c < b /\ b < d)).

(** Going round the circle from a, one meets b before c. *)
Definition cyclic (a b c : Z) : Prop := a < b < c \/ b < c < a \/ c < a < b.

(** Among the vertices f, the next one after a is b. *)
Definition side (f : list Z) (a b : Z) : Prop :=
  In a f /\ In b f /\ a <> b /\ forall c, In c f -> ~ cyclic a c b.

(** An internal face is a cycle without a chord. *)
Definition face (g : graph) (f : list Z) : Prop :=
  (exists a b c, In a f /\ In b f /\ In c f /\ a < b < c) /\
  forall a b, In a f -> In b f -> (adjacent g a b <-> side f a b \/ side f b a).

Definition same (f f' : list Z) : Prop := forall w, In w f <-> In w f'.

(** * Points: vertices have integer ones, and what lies between them has rational ones *)

Record point := Point { px : Z; py : Z }.
Definition drawing := Z -> point.

(** Positive if and only if c is left of the line from a to b. *)
Definition turn (a b c : point) : Z := (px b - px a) * (py c - py a) - (py b - py a) * (px c - px a).

Record qpoint := QPoint { qx : Q; qy : Q }.
Coercion rational (a : point) : qpoint := QPoint (inject_Z (px a)) (inject_Z (py a)).
Definition qturn (a b c : qpoint) : Q := ((qx b - qx a) * (qy c - qy a) - (qy b - qy a) * (qx c - qx a))%Q.

(** q is on the segment from a to b, and is neither end. *)
Definition between (a b q : qpoint) : Prop :=
  exists t, (0 < t < 1 /\ qx q == qx a + t * (qx b - qx a) /\ qy q == qy a + t * (qy b - qy a))%Q.

(** Each side has the whole face on its left, and the face is not flat: it is convex and counter-clockwise. *)
Definition convex (p : drawing) (f : list Z) : Prop :=
  forall a b, side f a b ->
    (forall c, In c f -> 0 <= turn (p a) (p b) (p c)) /\ (exists c, In c f /\ 0 < turn (p a) (p b) (p c)).

Definition inside (p : drawing) (f : list Z) (q : qpoint) : Prop :=
  forall a b, side f a b -> (0 < qturn (p a) (p b) q)%Q.

(** Seen from v, the points a, b, c follow each other counter-clockwise: two of the three angles between
    them are less than a straight one. *)
Definition fan_out (v a b c : point) : Prop :=
  (0 < turn v a b /\ 0 < turn v b c) \/ (0 < turn v b c /\ 0 < turn v c a) \/ (0 < turn v c a /\ 0 < turn v a b).

(** * Drawings *)

(** Planar (two edges share no point but a common end), outerplanar, embedding-preserving and internally convex. *)
Record good (n : Z) (g : graph) (p : drawing) : Prop := {
  points_differ : forall v w, 0 <= v < n -> 0 <= w < n -> p v = p w -> v = w;
  no_vertex_in_edge : forall a b w, edge g a b -> 0 <= w < n -> ~ between (p a) (p b) (p w);
  edges_disjoint : forall a b c d q, edge g a b -> edge g c d ->
    between (p a) (p b) q -> between (p c) (p d) q -> a = c /\ b = d;
  faces_convex : forall f, face g f -> convex p f;
  no_vertex_in_face : forall f w, face g f -> 0 <= w < n -> ~ inside p f (p w);
  faces_disjoint : forall f f' q, face g f -> face g f' -> inside p f q -> inside p f' q -> same f f';
  rotations_kept : forall v a b c, adjacent g v a -> adjacent g v b -> adjacent g v c ->
    cyclic v a b -> cyclic v b c -> fan_out (p v) (p a) (p b) (p c) }.

(** The paper's uv-separated drawings, for u = 0 and v = n-1, with the repair of Property 1. *)
Record separated (n : Z) (g : graph) (p : drawing) : Prop := {
  P1 : py (p (n - 1)) = py (p 0);
  P2 : forall w, 0 < w < n - 1 -> adjacent g 0 w \/ adjacent g w (n - 1) -> py (p w) = py (p 0) - 1;
  P2_faces : forall f w, face g f -> In 0 f \/ In (n - 1) f -> In w f -> 0 < w < n - 1 -> py (p w) = py (p 0) - 1;
  P3 : forall w, 0 < w < n - 1 -> py (p w) <= py (p 0) - 1;
  P4 : forall w, 0 < w < n -> px (p 0) < px (p w) /\ px (p (w - 1)) < px (p (n - 1)) }.

(** The coordinate takes exactly the values 0, ..., lines-1: no vertex is outside, and no grid line is empty. *)
Definition fills (n : Z) (coordinate : Z -> Z) (lines : Z) : Prop :=
  forall k, (exists w, 0 <= w < n /\ coordinate w = k) <-> 0 <= k < lines.

(** * Theorem 2, for a function [draw] and a constant c. A graph of one vertex has the height 1. *)

Definition theorem2_for (draw : Z -> graph -> drawing) (c : Z) : Prop :=
  forall n g, 0 <= n -> outerplane n g ->
    let p := draw n g in
    good n g p /\ separated n g p /\
    exists width height,
      fills n (fun w => px (p w)) width /\ fills n (fun w => py (p w)) height /\
      width <= n /\ (2 <= n -> height ^ 2 <= c ^ 2 * (2 * n - 3)).

(** * Strictly convex drawings *)

Definition strictly_convex (p : drawing) (f : list Z) : Prop :=
  forall a b c, side f a b -> In c f -> c <> a -> c <> b -> 0 < turn (p a) (p b) (p c).

Definition strictly_good (n : Z) (g : graph) (p : drawing) : Prop :=
  good n g p /\ forall f, face g f -> strictly_convex p f.

(** The diagonals of a face with four vertices cross each other. They meet no vertex and no edge, and they are
    inside that face, so they meet no diagonal of another. *)
Definition diagonals_cross (n : Z) (g : graph) (p : drawing) : Prop :=
  forall a b c d, a < b < c -> c < d -> face g [a; b; c; d] ->
    (exists q, between (p a) (p c) q /\ between (p b) (p d) q) /\
    forall q, between (p a) (p c) q \/ between (p b) (p d) q ->
      inside p [a; b; c; d] q /\ forall x y, edge g x y -> ~ between (p x) (p y) q.

(** The coordinate takes its values on that many consecutive grid lines. *)
Definition fits (n : Z) (coordinate : Z -> Z) (lines : Z) : Prop :=
  forall v w, 0 <= v < n -> 0 <= w < n -> coordinate v - coordinate w < lines.

Definition next_to (n a b : Z) : Prop := 0 <= a < n /\ 0 <= b < n /\ (Z.abs (a - b) = 1 \/ Z.abs (a - b) = n - 1).

(** * Theorem 15. For a graph that is not connected, d is the diameter once the circle is added *)

Inductive walk (joined : Z -> Z -> Prop) : Z -> Z -> Z -> Prop :=
| no_step a : walk joined 0 a a
| one_step length a b c : joined a b -> walk joined length b c -> walk joined (length + 1) a c.

Definition diameter_at_most (n : Z) (joined : Z -> Z -> Prop) (d : Z) : Prop :=
  forall a b, 0 <= a < n -> 0 <= b < n -> exists length, length <= d /\ walk joined length a b.

Definition theorem15_for (draw : Z -> graph -> drawing) : Prop :=
  forall n g, outerplane n g ->
    let p := draw n g in
    strictly_good n g p /\ diagonals_cross n g p /\
    forall d, 2 <= n -> diameter_at_most n (adjacent g) d \/
      diameter_at_most n (fun a b => adjacent g a b \/ next_to n a b) d ->
      fits n (fun w => px (p w)) (12 * n * d) /\ fits n (fun w => py (p w)) (8 * d + 1).

(** * Theorem 12 *)

Definition is_internal_side (n : Z) (g : graph) (f : list Z) (e : Z * Z) : Prop :=
  let (a, b) := e in edge g a b /\ ~ next_to n a b /\ In a f /\ In b f.

(** The graph has the whole circle, and no face has three neighbours. *)
Definition outerpath (n : Z) (g : graph) : Prop :=
  3 <= n /\ outerplane n g /\ (forall a b, next_to n a b -> adjacent g a b) /\
  forall f e e' e'', face g f -> is_internal_side n g f e -> is_internal_side n g f e' -> is_internal_side n g f e'' ->
    e = e' \/ e = e'' \/ e' = e''.

Definition theorem12_for (draw : Z -> graph -> drawing) : Prop :=
  forall n g, outerpath n g ->
    let p := draw n g in
    strictly_good n g p /\ diagonals_cross n g p /\
    forall k, (forall f, face g f -> NoDup f -> Z.of_nat (length f) <= k) ->
      fits n (fun w => px (p w)) ((2 * k - 5) * (n - 1) + 1) /\ fits n (fun w => py (p w)) (4 * k - 10).
