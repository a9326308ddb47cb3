(** The executable definitions as OCaml, with Zarith's integers by the standard library's own mapping. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Outerdraw Require Checker.Check Theorem2.Draw.

Extraction "proved.ml" Check.is_outerplane Check.check Draw.draw.
