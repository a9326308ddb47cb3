(** The theorems, in the words of the statements' files. `./run prove` fails if any file has an axiom. *)
From Outerdraw Require Import Statement CrossingStatement LowerBoundStatement CertificateStatement.
From Outerdraw Require Checker.CheckProof Certificate.Crossings Refutation.Sound.
From Outerdraw Require Theorem2.Errata Theorem2.Main Theorem12.Examples Theorem12.Main Theorem15.Main.
From Outerdraw Require Crossings.Corollary13 Crossings.Examples Crossings.Theorem18.
From Outerdraw Require LowerBounds.Theorem1 LowerBounds.Theorem14.
From Outerdraw Require Extract.

Theorem theorem1 : theorem1_for Families.crown 8000000.
Proof. exact Theorem1.theorem1. Qed.

(** So the drawings that the three lower bounds speak of exist. *)
Theorem polygon : polygon_for Theorem1.parabola.
Proof. exact Theorem1.polygon. Qed.

Theorem theorem2 : theorem2_for Theorem2.Draw.draw 15000.
Proof. exact Theorem2.Main.theorem2. Qed.

Theorem theorem8 : theorem8_for 1000000.
Proof. exact Theorem8.theorem8. Qed.

Theorem large_faces_exist : forall m k, 1 <= m -> 3 <= k -> exists g, outerplane (1 + m * (k - 1)) g /\ has_faces g m k.
Proof. exact Theorem14.large_faces_exist. Qed.

Theorem theorem12 : theorem12_for Theorem12.Draw.draw_outerpath.
Proof. exact Theorem12.Main.theorem12. Qed.

Theorem corollary13 : corollary13_for Crossings.Draw.draw_framed_outerpath.
Proof. exact Corollary13.corollary13. Qed.

Theorem theorem14 : theorem14_for Families.windmill 2000000.
Proof. exact Theorem14.theorem14. Qed.

Theorem theorem15 : theorem15_for Theorem15.Draw.draw_by_diameter.
Proof. exact Theorem15.Main.theorem15. Qed.

Theorem theorem18 : theorem18_for Crossings.Draw.draw_framed.
Proof. exact Theorem18.theorem18. Qed.

Theorem refutation_is_sound : is_sound Search.refutes.
Proof. exact Refutation.Sound.refutation_is_sound. Qed.

Theorem checker_is_exact : forall n g p, Checker.Check.check n g p = true <-> outerplane n g /\ good n g p.
Proof. exact CheckProof.check_is_exact. Qed.

Theorem strict_checker_is_exact :
  forall n g p, Checker.Check.check_strictly n g p = true <-> outerplane n g /\ strictly_good n g p.
Proof. exact CheckProof.check_strictly_is_exact. Qed.

(** The three checkers that take a certificate. *)
Theorem validate_is_sound :
  establishes Certificate.Check.validate (fun n g p => outerplane n g /\ good n g p).
Proof. exact Certificate.Sound.validate_is_sound. Qed.

Theorem validate_strictly_is_sound :
  establishes Certificate.Check.validate_strictly (fun n g p => outerplane n g /\ strictly_good n g p).
Proof. exact Certificate.Sound.validate_strictly_is_sound. Qed.

Theorem validate_with_crossings_is_sound :
  establishes Certificate.Check.validate_with_crossings (fun n g p => outer_1_plane n g /\ good_with_crossings n g p).
Proof. exact Certificate.Crossings.validate_with_crossings_is_sound. Qed.
