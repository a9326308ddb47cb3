(** The graphs of Theorems 1 and 14. That they are those of `outerdraw gen` is tested, and not proved. *)
From Outerdraw Require Export LowerBoundStatement Graph.Faces.

(** The even vertices form a cycle, and each odd one is the tip of a triangle on it. *)
Definition crown (k : Z) : graph :=
  flat_map (fun i => let next := if i =? k - 1 then 0 else 2 * i + 2 in
      [(2 * i, 2 * i + 1); (2 * i + 1, next); (2 * i, next)]) (range 0 k).

(** Petal i is a cycle through 0 and the vertices from start i to start (i + 1) - 1, or a leaf if that is one vertex. *)
Definition flower (start : Z -> Z) (petals : Z) : graph :=
  flat_map (fun i => (0, start i) :: (0, start (i + 1) - 1) :: map (fun w =>
      (w, w + 1)) (range (start i) (start (i + 1) - 1))) (range 0 petals).

(** Cycles of d vertices, the first one longer if d is odd, and then leaves. *)
Definition cycles (n d : Z) : Z := (n - 1 - d mod 2) / (d - 1).
Definition petal_start (n d i : Z) : Z := if i <=? 0 then 1 + i else 1 + d mod 2 + i + Z.min i (cycles n d) * (d - 2).
Definition petal_count (n d : Z) : Z := n - 1 - d mod 2 - cycles n d * (d - 2).
Definition windmill (n d : Z) : graph := flower (petal_start n d) (petal_count n d).
