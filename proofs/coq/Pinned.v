(** The name and the statement of each theorem that docs/proofs.md lists. scripts/check-proofs.sh needs this file, so
    it fails if one of them is gone, unfinished or changed. *)
From Outerdraw Require Import Statement CrossingStatement LowerBoundStatement CertificateStatement RejectionStatement.
From Outerdraw Require Theorems.

Goal theorem2_for Draw.draw 794.
Proof. exact Theorems.theorem2. Qed.
Goal forall (n : Z) (g : graph), 2 <= n -> outerplane n g -> fits n (fun w : Z => py (Draw.draw n g w))
  (Recurrence.recurrence n g).
Proof. exact Theorems.height_recurrence. Qed.
Goal theorem12_for Draw.draw_outerpath.
Proof. exact Theorems.theorem12. Qed.
Goal corollary13_for Draw.draw_framed_outerpath.
Proof. exact Theorems.corollary13. Qed.
Goal theorem15_for Draw.draw_by_diameter.
Proof. exact Theorems.theorem15. Qed.
Goal theorem18_for Draw.draw_framed.
Proof. exact Theorems.theorem18. Qed.
Goal forall n g p, outerplane n g -> good n g p -> outerplanar n g p.
Proof. exact Theorems.good_is_outerplanar. Qed.
Goal forall n g p, outer_1_plane n g -> good_with_crossings n g p -> forall w, 0 <= w < n -> escapes n g p (p w).
Proof. exact Theorems.good_with_crossings_is_outer. Qed.
Goal is_sound Search.refutes.
Proof. exact Theorems.refutation_is_sound. Qed.
Goal forall (n : Z) (g : graph) (p : drawing), Check.check n g p = true <-> outerplane n g /\ good n g p.
Proof. exact Theorems.checker_is_exact. Qed.
Goal forall (n : Z) (g : graph) (p : drawing), Check.check_strictly n g p = true <-> outerplane n g /\ strictly_good n
  g p.
Proof. exact Theorems.strict_checker_is_exact. Qed.
Goal forall (n : Z) (g : graph) (p : drawing), Planar.is_planar n g p = true <-> planar n g p.
Proof. exact Theorems.planar_checker_is_exact. Qed.
Goal rejects_soundly Check.disproved.
Proof. exact Theorems.rejection_is_sound. Qed.
Goal establishes Check.validate (fun (n : Z) (g : graph) (p : drawing) => outerplane n g /\ good n g p).
Proof. exact Theorems.validate_is_sound. Qed.
Goal establishes Check.validate_strictly (fun (n : Z) (g : graph) (p : drawing) => outerplane n g /\ strictly_good n g
  p).
Proof. exact Theorems.validate_strictly_is_sound. Qed.
Goal establishes Check.validate_with_crossings (fun (n : Z) (g : graph) (p : drawing) => outer_1_plane n g /\
  good_with_crossings n g p).
Proof. exact Theorems.validate_with_crossings_is_sound. Qed.
Goal establishes Check.validate_hosted (fun (n : Z) (g : graph) (p : drawing) => outerplane n g /\ planar n g p /\
  good_with_crossings n g p).
Proof. exact Theorems.validate_hosted_is_sound. Qed.
Goal theorem1_for convex_drawing Families.crown 15360.
Proof. exact Theorems.theorem1_any_drawing. Qed.
Goal theorem8_for internally_strictly_convex_drawing 1920.
Proof. exact Theorems.theorem8_any_drawing. Qed.
Goal theorem14_for internally_strictly_convex_drawing Families.windmill 3840.
Proof. exact Theorems.theorem14_any_drawing. Qed.
Goal forall (shape : drawing -> (Z -> Z) -> Prop) (n : Z) (g : graph) (p : drawing), shape = convex_polygon \/ shape =
  strictly_convex_polygon -> outerplane n g -> each_face_is_tile_or_unbounded shape n g p -> bounded_faces_are shape n
  g p.
Proof. exact Theorems.every_drawing_is_let_in. Qed.
Goal forall (n : Z) (g : graph) (p : drawing), outerplane n g -> strictly_good n g p ->
  internally_strictly_convex_drawing n g p.
Proof. exact Theorems.strictly_good_is_let_in. Qed.
Goal exists (n : Z) (g : graph) (p : drawing), outerplane n g /\ internally_strictly_convex_drawing n g p /\ ~
  strictly_good n g p.
Proof. exact Theorems.permuted_blocks_are_let_in. Qed.
Goal theorem1_for wholly_convex Families.crown 15360.
Proof. exact Theorems.theorem1. Qed.
Goal theorem8_for strictly_good 1920.
Proof. exact Theorems.theorem8. Qed.
Goal theorem14_for strictly_good Families.windmill 3840.
Proof. exact Theorems.theorem14. Qed.
Goal polygon_for Parabola.parabola.
Proof. exact Theorems.polygon. Qed.
Goal forall m k : Z, 1 <= m -> 3 <= k -> exists g : graph, outerplane (1 + m * (k - 1)) g /\ has_faces g m k.
Proof. exact Theorems.large_faces_exist. Qed.

(** * The lemmas on the way *)

Goal forall (n : Z) (g : graph), Faces.dissection n g -> Augmentation.tidy g -> forall u v : Z, edge g u v -> let leaf
  := Path.choose_leaf (Path.weighted g) u v in exists left right whole : Z, 0 < whole /\ 396 * (left + right) <= 395 *
  whole /\ PathProof.shares g u leaf (Splitting.size g u v) left whole /\ PathProof.shares g (leaf + 1) v
  (Splitting.size g u v) right whole.
Proof. exact PathProof.theorem3. Qed.
Goal forall (n : Z) (g : graph), Faces.dissection n g -> Augmentation.tidy g -> forall (fuel : nat) (u v : Z), edge g
  u v -> v - u <= Z.of_nat fuel -> 1 - Sketch.south (Draw.draw_separated g Draw.end_of_box (Path.choose_leaf
  (Path.weighted g)) fuel u v) <= Z.sqrt (Height.c ^ 2 * Splitting.size g u v).
Proof. exact Height.lemma4. Qed.
Goal forall (n : Z) (sizes : list Z), Forall (Z.le 1) sizes -> Height.sum sizes <= n -> 0 < n < Z.of_nat (length
  sizes) * Z.of_nat (length sizes) -> let t := Draw.small_level n sizes in let size := nth (Z.to_nat (t - 1)) sizes 0
  in 2 <= t /\ (t - 1) * (t - 1) <= n /\ (size <= 0 \/ (size - 1) * (size - 1) < n).
Proof. exact Height.lemma6. Qed.
Goal forall x2 h shift : Z, 0 <= x2 -> 3 <= h -> 0 <= shift -> let v := fun j : Z => if j <? h then
  Draw.slanted_vertex x2 j else {| px := x2 + h - 2 + shift; py := 1 |} in (forall i j l : Z, 1 <= i < j -> j < l <= h
  -> turn (v i) (v j) (v l) < 0) /\ v 1 = {| px := 0; py := 0 |} /\ v 2 = {| px := x2; py := 1 |} /\ v h = {| px := x2
  + h - 2 + shift; py := 1 |} /\ (forall j : Z, 3 <= j <= h -> x2 * py (v j) < px (v j)) /\ (shift = 0 ->
  Lists.largest 0 [px (v (h - 1)); px (v h)] = Draw.slanted_width x2 h - 1 /\ (forall j : Z, 1 <= j <= h -> 0 <= px (v
  j) < Draw.slanted_width x2 h)) /\ py (v (h - 1)) = h - 2 /\ (forall j : Z, 1 <= j <= h -> 0 <= py (v j) <= h - 2).
Proof. exact Theorem12.Faces.lemma9. Qed.
Goal forall x2 i h x : Z, 0 <= x2 -> 3 <= i < h -> Draw.gate_column x2 i h <= x -> let v := fun j : Z => if j <? i
  then Draw.slanted_vertex x2 j else if j <=? i + 1 then {| px := x; py := i + 1 - j |} else Draw.lower_vertex (h - j
  + 1) in (forall a b c : Z, 1 <= a < b -> b < c <= h -> turn (v a) (v b) (v c) < 0) /\ x2 < x /\ Draw.gate_column x2
  i h = 1 + Lists.largest 0 [px (v (i - 1)); x2 + i - 2; px (Draw.lower_vertex (h - i - 1)); h - i] /\ (forall j : Z,
  1 <= j <= h -> j < i \/ i + 1 < j -> 0 <= px (v j) < Draw.gate_column x2 i h) /\ (forall j : Z, 1 <= j <= h -> i + 1
  - h <= py (v j) <= i - 2).
Proof. exact Theorem12.Faces.lemma10. Qed.
Goal forall F : Draw.fan, 0 <= Draw.lower F /\ 1 <= Draw.upper F /\ Draw.lower F + Draw.upper F < Draw.last F ->
  (forall s : Z, In s (Draw.spokes F) -> 0 < s < Draw.upper F) -> (forall c d : list Z, Block.between_spokes F c ->
  Block.between_spokes F d -> Position.parted (Draw.block F (Draw.block_width F)) (Position.among c) (Position.among
  d)) /\ (Draw.block F (Draw.block_width F) 0 = {| px := 0; py := 0 |} /\ Draw.block F (Draw.block_width F) (Draw.last
  F) = {| px := 0; py := 1 |} /\ (0 < Draw.lower F -> Draw.block F (Draw.block_width F) (Draw.lower F) = {| px :=
  Draw.block_width F; py := 0 |}) /\ Draw.block F (Draw.block_width F) (Draw.last F - Draw.upper F) = {| px :=
  Draw.block_width F; py := 1 |}) /\ (forall e : Z, Block.in_block F e -> 0 < e < Draw.last F -> 0 < px (Draw.block F
  (Draw.block_width F) e)) /\ (forall e : Z, Block.in_block F e -> e = 0 \/ e <> Draw.lower F -> e <> Draw.last F -
  Draw.upper F -> px (Draw.block F (Draw.block_width F) e) < Draw.block_width F).
Proof. exact Block.lemma11. Qed.
Goal forall (n : Z) (g : graph), Faces.dissection n g -> Augmentation.tidy g -> n <> 3 -> Faces.dissection n
  (Draw.remove_triangles n g) /\ Augmentation.tidy (Draw.remove_triangles n g) /\ (forall a b : Z, edge
  (Draw.remove_triangles n g) a b -> edge g a b) /\ (forall x z y : Z, edge (Draw.remove_triangles n g) x y -> edge
  (Draw.remove_triangles n g) x z -> ~ edge (Draw.remove_triangles n g) z y) /\ (forall a b : Z, edge g a b ->
  Triangles.near (Draw.remove_triangles n g) 4 a b).
Proof. exact Triangles.lemma17. Qed.
Goal exists (n : Z) (g : graph) (p : drawing), outerplane n g /\ good n g p /\ Errata.separated_as_printed n g p /\ ~
  good n g (fun w : Z => if w =? 0 then {| px := px (p 0) - 1; py := py (p 0) |} else p w).
Proof. exact Errata.property1_fails_as_printed. Qed.
Goal exists (n : Z) (g : graph), outerplane n g /\ ~ Errata.separated_as_printed n g (Errata.draw_as_printed n g).
Proof. exact Errata.step3_fails_as_printed. Qed.
