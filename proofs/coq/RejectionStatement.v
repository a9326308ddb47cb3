(** What is claimed of the checker that disproves a drawing. It takes [planar], [unobstructed] and [escapes] from
    LowerBoundStatement.v. Only the last property speaks of an order. *)
From Outerdraw Require Export LowerBoundStatement.

(** From each vertex, a polyline that meets no edge leads past all vertices. *)
Definition outerplanar (n : Z) (g : graph) (p : drawing) : Prop :=
  planar n g p /\ forall w, 0 <= w < n -> escapes n g p (p w).

(** Positive if and only if the angle at v between q and a is acute. *)
Definition cosine (v q a : qpoint) : Q := ((qx q - qx v) * (qx a - qx v) + (qy q - qy v) * (qy a - qy v))%Q.

(** If all edges at v turn their backs on a point q next to it, then q lies in an angle of more than 180°, and only the
    outer face may have one. For strictly convex faces, that also goes for an angle of just 180°. *)
Definition wide_angles_are_outside (backs : Q -> Prop) (n : Z) (g : graph) (p : drawing) : Prop :=
  planar n g p /\ forall v q, 0 <= v < n -> (0 < cosine (p v) q q)%Q -> unobstructed g p (p v) q ->
    (forall a, adjacent g v a -> backs (cosine (p v) q (p a))) -> escapes n g p q.

Definition internally_convex := wide_angles_are_outside (fun cos => cos < 0)%Q.
Definition internally_strictly_convex := wide_angles_are_outside (fun cos => cos <= 0)%Q.

Definition keeps_rotations (g : graph) (p : drawing) : Prop :=
  forall v a b c, adjacent g v a -> adjacent g v b -> adjacent g v c ->
    cyclic v a b -> cyclic v b c -> fan_out (p v) (p a) (p b) (p c).

Inductive property := Planar | Outerplanar | InternallyConvex | InternallyStrictlyConvex | KeepsRotations.

Definition has (which : property) (n : Z) (g : graph) (p : drawing) : Prop :=
  match which with
  | Planar => planar n g p
  | Outerplanar => outerplanar n g p
  | InternallyConvex => internally_convex n g p
  | InternallyStrictlyConvex => internally_strictly_convex n g p
  | KeepsRotations => keeps_rotations g p
  end.

(** Whatever the witness is, the drawing has none of the properties that the checker lists. *)
Definition rejects_soundly {witness : Type} (disproved : Z -> graph -> drawing -> witness -> list property) : Prop :=
  forall n g p any which, In which (disproved n g p any) -> ~ has which n g p.
