(** The theorems, in the words of Statement.v. `./run prove` fails unless each is closed: it rests on no axiom. *)
From Outerdraw Require Import Statement.
From Outerdraw Require Checker.CheckProof Theorem2.Errata Theorem2.Main Theorem12.Examples Theorem12.Main Theorem15.Main.

Theorem theorem2 : theorem2_for Theorem2.Draw.draw 15000.
Proof. exact Theorem2.Main.theorem2. Qed.

Theorem theorem12 : theorem12_for Theorem12.Draw.draw_outerpath.
Proof. exact Theorem12.Main.theorem12. Qed.

Theorem theorem15 : theorem15_for Theorem15.Draw.draw_by_diameter.
Proof. exact Theorem15.Main.theorem15. Qed.

Theorem checker_is_exact : forall n g p, Check.check n g p = true <-> outerplane n g /\ good n g p.
Proof. exact CheckProof.check_is_exact. Qed.

Theorem strict_checker_is_exact : forall n g p, Check.check_strictly n g p = true <-> outerplane n g /\ strictly_good n g p.
Proof. exact CheckProof.check_strictly_is_exact. Qed.

Print Assumptions theorem2.
Print Assumptions theorem12.
Print Assumptions theorem15.
Print Assumptions checker_is_exact.
Print Assumptions strict_checker_is_exact.
Print Assumptions PathProof.theorem3.
Print Assumptions Height.lemma4.
Print Assumptions Height.lemma6.
Print Assumptions Theorem12.Faces.lemma9.
Print Assumptions Theorem12.Faces.lemma10.
Print Assumptions Block.lemma11.
Print Assumptions Triangles.lemma17.
Print Assumptions Errata.property1_fails_as_printed.
Print Assumptions Errata.step3_fails_as_printed.
Print Assumptions Examples.ladder_is_outerpath.
