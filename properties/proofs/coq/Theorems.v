(** The theorems, in the words of Statement.v. `./run prove` fails unless each is closed: it rests on no axiom. *)
From Outerdraw Require Import Statement.
From Outerdraw Require Checker.CheckProof Theorem2.Errata Theorem2.Main.

Theorem theorem2 : theorem2_for Draw.draw 15000.
Proof. exact Main.theorem2. Qed.

Theorem checker_is_exact : forall n g p, Check.check n g p = true <-> outerplane n g /\ good n g p.
Proof. exact CheckProof.check_is_exact. Qed.

Print Assumptions theorem2.
Print Assumptions checker_is_exact.
Print Assumptions PathProof.theorem3.
Print Assumptions Height.lemma4.
Print Assumptions Height.lemma6.
Print Assumptions Errata.property1_fails_as_printed.
Print Assumptions Errata.step3_fails_as_printed.
