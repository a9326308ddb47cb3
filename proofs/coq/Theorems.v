(** The theorems, in the words of the statements' files. `./run prove` fails if any file has an axiom. *)
From Outerdraw Require Import Statement CrossingStatement LowerBoundStatement CertificateStatement RejectionStatement.
From Outerdraw Require Checker.Planar Certificate.Crossings Outerplanarity.Main Refutation.Sound Rejection.Sound.
From Outerdraw Require Theorem2.Errata Theorem2.Main Theorem12.Examples Theorem12.Main Theorem15.Main.
From Outerdraw Require Crossings.Corollary13 Crossings.Examples Crossings.Theorem18.
From Outerdraw Require LowerBounds.Theorem1 LowerBounds.Theorem14 LowerBounds.Parabola.
From Outerdraw Require LowerBounds.KeptEmbedding LowerBounds.Unbounded LowerBounds.Examples.
From Outerdraw Require Extract.

(** * The constructions *)

Theorem theorem2 : theorem2_for Theorem2.Draw.draw 794.
Proof. exact Theorem2.Main.theorem2. Qed.

(** R is defined in Theorem2/Recurrence.v, with the construction's own path and levels. *)
Theorem height_recurrence : forall n g, 2 <= n -> outerplane n g ->
  fits n (fun w => py (Theorem2.Draw.draw n g w)) (Recurrence.recurrence n g).
Proof. exact Theorem2.Main.height_recurrence. Qed.

Theorem theorem12 : theorem12_for Theorem12.Draw.draw_outerpath.
Proof. exact Theorem12.Main.theorem12. Qed.

Theorem corollary13 : corollary13_for Crossings.Draw.draw_framed_outerpath.
Proof. exact Corollary13.corollary13. Qed.

Theorem theorem15 : theorem15_for Theorem15.Draw.draw_by_diameter.
Proof. exact Theorem15.Main.theorem15. Qed.

Theorem theorem18 : theorem18_for Crossings.Draw.draw_framed.
Proof. exact Theorem18.theorem18. Qed.

(** * Each vertex of such a drawing is on the outer face *)

Theorem good_is_outerplanar : forall n g p, outerplane n g -> good n g p -> outerplanar n g p.
Proof. exact Outerplanarity.Main.good_is_outerplanar. Qed.

Theorem good_with_crossings_is_outer :
  forall n g p, outer_1_plane n g -> good_with_crossings n g p -> forall w, 0 <= w < n -> escapes n g p (p w).
Proof. exact Outerplanarity.Main.good_with_crossings_is_outer. Qed.

(** * The checkers *)

Theorem refutation_is_sound : is_sound Search.refutes.
Proof. exact Refutation.Sound.refutation_is_sound. Qed.

Theorem checker_is_exact : forall n g p, Checker.Check.check n g p = true <-> outerplane n g /\ good n g p.
Proof. exact CheckProof.check_is_exact. Qed.

Theorem strict_checker_is_exact :
  forall n g p, Checker.Check.check_strictly n g p = true <-> outerplane n g /\ strictly_good n g p.
Proof. exact CheckProof.check_strictly_is_exact. Qed.

Theorem planar_checker_is_exact : forall n g p, Planar.is_planar n g p = true <-> planar n g p.
Proof. exact Planar.is_planar_is_exact. Qed.

Theorem rejection_is_sound : rejects_soundly Rejection.Check.disproved.
Proof. exact Rejection.Sound.rejection_is_sound. Qed.

(** The checkers that take a certificate. *)
Theorem validate_is_sound :
  establishes Certificate.Check.validate (fun n g p => outerplane n g /\ good n g p).
Proof. exact Certificate.Sound.validate_is_sound. Qed.

Theorem validate_strictly_is_sound :
  establishes Certificate.Check.validate_strictly (fun n g p => outerplane n g /\ strictly_good n g p).
Proof. exact Certificate.Sound.validate_strictly_is_sound. Qed.

Theorem validate_with_crossings_is_sound :
  establishes Certificate.Check.validate_with_crossings (fun n g p => outer_1_plane n g /\ good_with_crossings n g p).
Proof. exact Certificate.Crossings.validate_with_crossings_is_sound. Qed.

Theorem validate_hosted_is_sound : establishes Certificate.Check.validate_hosted
  (fun n g p => outerplane n g /\ planar n g p /\ good_with_crossings n g p).
Proof. exact Certificate.Crossings.validate_hosted_is_sound. Qed.

(** * The lower bounds *)

Theorem theorem1_any_drawing : theorem1_for convex_drawing Families.crown 15360.
Proof. exact Theorem1.theorem1. Qed.

Theorem theorem8_any_drawing : theorem8_for internally_strictly_convex_drawing 1920.
Proof. exact Theorem8.theorem8. Qed.

Theorem theorem14_any_drawing : theorem14_for internally_strictly_convex_drawing Families.windmill 3840.
Proof. exact Theorem14.theorem14. Qed.

(** "Any drawing" lets in those in which each face is a tile or unbounded, and those that keep the embedding. *)
Theorem every_drawing_is_let_in : forall shape n g p, shape = convex_polygon \/ shape = strictly_convex_polygon ->
  outerplane n g -> each_face_is_tile_or_unbounded shape n g p -> bounded_faces_are shape n g p.
Proof.
  intros shape n g p which is_outerplane. apply Unbounded.unbounded_faces_are_outside; [assumption|].
  destruct which as [->| ->]; [auto|apply Tiles.strict_polygon_is_convex].
Qed.

Theorem strictly_good_is_let_in :
  forall n g p, outerplane n g -> strictly_good n g p -> internally_strictly_convex_drawing n g p.
Proof. exact KeptEmbedding.strictly_good_is_let_in. Qed.

Theorem permuted_blocks_are_let_in :
  exists n g p, outerplane n g /\ internally_strictly_convex_drawing n g p /\ ~ strictly_good n g p.
Proof. do 3 eexists. exact LowerBounds.Examples.permuted_blocks. Qed.

(** So the bounds hold for the drawings that keep the embedding. *)
Theorem theorem1 : theorem1_for wholly_convex Families.crown 15360.
Proof.
  intros k large. destruct (theorem1_any_drawing k large) as (is_outerplane & circle & bound).
  do 2 (split; [assumption|]). intros p width height keeps.
  apply bound, KeptEmbedding.wholly_convex_is_let_in; auto with zarith.
Qed.

Theorem theorem8 : theorem8_for strictly_good 1920.
Proof.
  intros n g m k ? ? ? ? p width height ?. apply (theorem8_any_drawing n g); auto using strictly_good_is_let_in.
Qed.

Theorem theorem14 : theorem14_for strictly_good Families.windmill 3840.
Proof.
  intros n d low high. destruct (theorem14_any_drawing n d low high) as (? & ? & ? & bound).
  do 3 (split; [assumption|]). intros p width height ?. apply bound, strictly_good_is_let_in; assumption.
Qed.

(** The drawings and the graphs that the bounds speak of exist. *)
Theorem polygon : polygon_for Parabola.parabola.
Proof. exact Parabola.polygon. Qed.

Theorem large_faces_exist :
  forall m k, 1 <= m -> 3 <= k -> exists g, outerplane (1 + m * (k - 1)) g /\ has_faces g m k.
Proof. exact Theorem14.large_faces_exist. Qed.
