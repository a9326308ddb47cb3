(** What is claimed of graphs with crossings. It needs nothing but Statement.v. *)
From Outerdraw Require Export Statement.

(** * Outer-1-plane graphs *)

(** Going round the circle, the ends of ab and those of cd alternate. *)
Definition cross (a b c d : Z) : Prop := (cyclic a c b /\ cyclic b d a) \/ (cyclic a d b /\ cyclic b c a).

(** No edge is a loop or leaves the vertices, and none is crossed by two. *)
Definition outer_1_plane (n : Z) (g : graph) : Prop :=
  (forall a b, adjacent g a b -> 0 <= a < n /\ a <> b) /\
  (forall a b c d e f, adjacent g a b -> adjacent g c d -> adjacent g e f -> cross a b c d -> cross a b e f ->
     (c = e /\ d = f) \/ (c = f /\ d = e)).

Definition renumbered (place : Z -> Z) (g : graph) : graph := map (fun e => (place (fst e), place (snd e))) g.

(** The graph is outer-1-plane in some order of its vertices. *)
Definition outer_1_planar (n : Z) (g : graph) : Prop :=
  exists place, (forall v, 0 <= v < n -> 0 <= place v < n) /\
    (forall v w, 0 <= v < n -> 0 <= w < n -> place v = place w -> v = w) /\ outer_1_plane n (renumbered place g).

(** The outer frame h has the edges that nothing crosses, and the four sides around each crossing. *)
Definition is_frame (g h : graph) : Prop := forall a b, adjacent h a b <->
  (adjacent g a b /\ forall c d, adjacent g c d -> ~ cross a b c d) \/
    exists s t, adjacent g a s /\ adjacent g b t /\ cross a s b t.

(** * Their drawings *)

(** Each edge of g is one of h, or a diagonal of a face of h that has four vertices. *)
Definition holds (h g : graph) : Prop := forall x y, edge g x y -> edge h x y \/
  exists a b c d, a < b < c /\ c < d /\ face h [a; b; c; d] /\ ((x = a /\ y = c) \/ (x = b /\ y = d)).

(** The last field says that the drawing lies within an outerplanar one and its internal faces. So the vertices have
    distinct points, and all of them are on the outer face. *)
Record good_with_crossings (n : Z) (g : graph) (p : drawing) : Prop := {
  no_vertex_in_any_edge : forall a b w, edge g a b -> 0 <= w < n -> ~ between (p a) (p b) (p w);
  crossings_are_exact : forall a b c d, edge g a b -> edge g c d -> (a, b) <> (c, d) ->
    ((exists q, between (p a) (p b) q /\ between (p c) (p d) q) <-> cross a b c d);
  all_rotations_kept : forall v a b c, adjacent g v a -> adjacent g v b -> adjacent g v c ->
    cyclic v a b -> cyclic v b c -> fan_out (p v) (p a) (p b) (p c);
  vertices_outside : exists h, outerplane n h /\ holds h g /\ strictly_good n h p /\ diagonals_cross n h p }.

(** * Theorem 18. As in Theorem 15, the diameter may also be taken once the circle is added *)

Definition theorem18_for (draw : Z -> graph -> drawing) : Prop :=
  forall n g, outer_1_plane n g ->
    let p := draw n g in
    good_with_crossings n g p /\
    forall d, 2 <= n -> diameter_at_most n (adjacent g) d \/
      diameter_at_most n (fun a b => adjacent g a b \/ next_to n a b) d ->
      fits n (fun w => px (p w)) (24 * n * d) /\ fits n (fun w => py (p w)) (16 * d + 1).

(** * Corollary 13 *)

Definition corollary13_for (draw : Z -> graph -> drawing) : Prop :=
  forall n g h, outer_1_plane n g -> is_frame g h -> outerpath n h ->
    let p := draw n g in
    good_with_crossings n g p /\ fits n (fun w => px (p w)) (3 * n - 2) /\ fits n (fun w => py (p w)) 6.

(** * A test that confirms "not outer-1-planar", from any part of the graph *)

Definition is_sound (refutes : Z -> graph -> bool) : Prop :=
  forall n g part, (forall a b, adjacent part a b -> adjacent g a b) -> refutes n part = true -> ~ outer_1_planar n g.
