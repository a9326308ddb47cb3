(** The lower bounds. This file needs nothing but Statement.v. *)
From Outerdraw Require Export Statement.

(** * Any drawing with convex faces. Nothing in this section speaks of an order or an embedding *)

Record planar (n : Z) (g : graph) (p : drawing) : Prop := {
  vertices_apart : forall v w, 0 <= v < n -> 0 <= w < n -> p v = p w -> v = w;
  vertices_off_edges : forall a b w, adjacent g a b -> 0 <= w < n -> ~ between (p a) (p b) (p w);
  edges_apart : forall a b c d q, adjacent g a b -> adjacent g c d ->
    between (p a) (p b) q -> between (p c) (p d) q -> (a = c /\ b = d) \/ (a = d /\ b = c) }.

(** ..., v 0, v 1, v 2, ... goes round and round a cycle of k vertices. *)
Definition cycle (g : graph) (v : Z -> Z) : Prop :=
  (forall i, adjacent g (v i) (v (i + 1))) /\ exists k, 3 <= k /\ forall i j, v i = v j <-> (k | j - i).

(** The two shapes of a cycle that runs counter-clockwise, and its inside. *)
Definition convex_polygon (p : drawing) (v : Z -> Z) : Prop := forall i,
  (forall j, 0 <= turn (p (v i)) (p (v (i + 1))) (p (v j))) /\ exists j, 0 < turn (p (v i)) (p (v (i + 1))) (p (v j)).

Definition strictly_convex_polygon (p : drawing) (v : Z -> Z) : Prop :=
  forall i j, v j <> v i -> v j <> v (i + 1) -> 0 < turn (p (v i)) (p (v (i + 1))) (p (v j)).

Definition surrounds (p : drawing) (v : Z -> Z) (q : qpoint) : Prop :=
  forall i, (0 < qturn (p (v i)) (p (v (i + 1)%Z)) q)%Q.

Section Faces.
Variables (shape : drawing -> (Z -> Z) -> Prop) (n : Z) (g : graph) (p : drawing).

(** A tile is a face of the drawing that has the shape: a cycle with nothing inside. *)
Record tile (t : Z -> Z) : Prop := {
  tile_cycle : cycle g t;
  tile_shape : shape p t;
  no_vertex_in_tile : forall w, 0 <= w < n -> ~ surrounds p t (p w);
  no_edge_in_tile : forall a b q, adjacent g a b -> between (p a) (p b) q -> ~ surrounds p t q }.

(** The face on the left of the edge from a to b is a tile. *)
Definition tiled (a b : Z) : Prop := exists t i, tile t /\ t i = a /\ t (i + 1) = b.

(** The drawing is planar, and each bounded face has the shape. The faces along the inner side of a cycle are bounded,
    so that is all that we ask: on one of its two sides, each cycle is lined with tiles. *)
Definition bounded_faces_are : Prop := planar n g p /\
  forall v, cycle g v -> (forall i, tiled (v i) (v (i + 1))) \/ (forall i, tiled (v (i + 1)) (v i)).

(** To see that this asks no more than it should, here is "unbounded" spelled out: a polyline that meets no edge leads
    from the face to the right of all vertices. Theorems.v derives the definition above from this reading. *)
Definition on_an_edge (q : qpoint) : Prop := exists a b t, adjacent g a b /\
  (0 <= t <= 1 /\ qx q == qx (p a) + t * (qx (p b) - qx (p a)) /\ qy q == qy (p a) + t * (qy (p b) - qy (p a)))%Q.

Definition unobstructed (q r : qpoint) : Prop := forall z, between q r z \/ z = r -> ~ on_an_edge z.

Inductive escapes (q : qpoint) : Prop :=
| far_right : (forall w, 0 <= w < n -> (qx (p w) < qx q)%Q) -> escapes q
| by_way_of r : unobstructed q r -> escapes r -> escapes q.

Definition each_face_is_tile_or_unbounded : Prop := planar n g p /\ forall a b, adjacent g a b -> tiled a b \/
  exists q r, between (p a) (p b) q /\ (0 < qturn (p a) (p b) r)%Q /\ unobstructed q r /\ escapes r.
End Faces.

(** The faces are convex, and the outer boundary is a convex polygon. *)
Definition convex_drawing (n : Z) (g : graph) (p : drawing) : Prop := bounded_faces_are convex_polygon n g p /\
  exists v, cycle g v /\ forall i w, 0 <= w < n -> 0 <= turn (p (v i)) (p (v (i + 1))) (p w).

Definition internally_strictly_convex_drawing : Z -> graph -> drawing -> Prop :=
  bounded_faces_are strictly_convex_polygon.

(** Each of these drawings takes a box of at least size / c grid points. Each theorem below says so for a class of
    drawings: one of the last two, or its part that keeps the embedding. *)
Definition needs_area (n : Z) (is_drawing : drawing -> Prop) (size c : Z) : Prop :=
  forall p width height, is_drawing p -> fits n (fun w => px (p w)) width -> fits n (fun w => py (p w)) height ->
    size <= c * (width * height).

(** * Theorem 1, for a graph on n = 2k vertices *)

(** The drawing keeps the embedding, and the circle through all the vertices is convex too. *)
Definition wholly_convex (n : Z) (g : graph) (p : drawing) : Prop :=
  good n g p /\ forall all, (forall w, In w all <-> 0 <= w < n) -> convex p all.

Definition theorem1_for (class : Z -> graph -> drawing -> Prop) (family : Z -> graph) (c : Z) : Prop :=
  forall k, 3 <= k -> let n := 2 * k in
    outerplane n (family k) /\ (forall a b, next_to n a b -> adjacent (family k) a b) /\
    needs_area n (class n (family k)) (n ^ 3) c.

(** The bound is tight: every outerplane graph has such a drawing, with strictly convex faces, on n^3 points. *)
Definition polygon_for (p : drawing) : Prop :=
  forall n g, 3 <= n -> outerplane n g ->
    wholly_convex n g p /\ strictly_good n g p /\ fits n (fun w => px (p w)) n /\ fits n (fun w => py (p w)) (n ^ 2).

(** * Theorem 8. With m = Ω(n / k) faces, its m k^3 is the paper's Ω(n k^2) *)

(** The graph has m different faces of at least k vertices each. *)
Definition has_faces (g : graph) (m k : Z) : Prop :=
  exists faces, Z.of_nat (length faces) = m /\ ForallOrdPairs (fun f f' => ~ same f f') faces /\
    forall f, In f faces -> face g f /\ NoDup f /\ k <= Z.of_nat (length f).

Definition theorem8_for (class : Z -> graph -> drawing -> Prop) (c : Z) : Prop :=
  forall n g m k, 3 <= n -> 3 <= k -> outerplane n g -> has_faces g m k -> needs_area n (class n g) (m * k ^ 3) c.

(** * Theorem 14. It is false for d = 1 *)

Definition theorem14_for (class : Z -> graph -> drawing -> Prop) (family : Z -> Z -> graph) (c : Z) : Prop :=
  forall n d, 2 <= d -> 2 * d <= n -> let g := family n d in
    outerplane n g /\ diameter_at_most n (adjacent g) d /\ ~ diameter_at_most n (adjacent g) (d - 1) /\
    needs_area n (class n g) (n * d ^ 2) c.
