(** The lower bounds. This file needs nothing but Statement.v. They are claimed here for the drawings that keep the
    embedding, as [good] demands; the paper argues that no other drawing has convex faces. *)
From Outerdraw Require Export Statement.

(** Each of these drawings takes a box of at least size / c grid points. *)
Definition needs_area (n : Z) (is_drawing : drawing -> Prop) (size c : Z) : Prop :=
  forall p width height, is_drawing p -> fits n (fun w => px (p w)) width -> fits n (fun w => py (p w)) height ->
    size <= c * (width * height).

(** * Theorem 1, for a graph on n = 2k vertices *)

(** The outer face is convex too. *)
Definition wholly_convex (n : Z) (g : graph) (p : drawing) : Prop :=
  good n g p /\ forall all, (forall w, In w all <-> 0 <= w < n) -> convex p all.

Definition theorem1_for (family : Z -> graph) (c : Z) : Prop :=
  forall k, 3 <= k -> let n := 2 * k in
    outerplane n (family k) /\ (forall a b, next_to n a b -> adjacent (family k) a b) /\
    needs_area n (wholly_convex n (family k)) (n ^ 3) c.

(** The bound is tight: every outerplane graph has such a drawing, with strictly convex faces, on n^3 points. *)
Definition polygon_for (p : drawing) : Prop :=
  forall n g, 3 <= n -> outerplane n g ->
    wholly_convex n g p /\ strictly_good n g p /\ fits n (fun w => px (p w)) n /\ fits n (fun w => py (p w)) (n ^ 2).

(** * Theorem 8. With m = Ω(n / k) faces, its m k^3 is the paper's Ω(n k^2) *)

(** The graph has m different faces of at least k vertices each. *)
Definition has_faces (g : graph) (m k : Z) : Prop :=
  exists faces, Z.of_nat (length faces) = m /\ ForallOrdPairs (fun f f' => ~ same f f') faces /\
    forall f, In f faces -> face g f /\ NoDup f /\ k <= Z.of_nat (length f).

Definition theorem8_for (c : Z) : Prop :=
  forall n g m k, 3 <= n -> 3 <= k -> outerplane n g -> has_faces g m k -> needs_area n (strictly_good n g) (m * k ^ 3) c.

(** * Theorem 14. It is false for d = 1 *)

Definition theorem14_for (family : Z -> Z -> graph) (c : Z) : Prop :=
  forall n d, 2 <= d -> 2 * d <= n -> let g := family n d in
    outerplane n g /\ diameter_at_most n (adjacent g) d /\ ~ diameter_at_most n (adjacent g) (d - 1) /\
    needs_area n (strictly_good n g) (n * d ^ 2) c.
