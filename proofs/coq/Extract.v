(** The executable definitions as OCaml, with Zarith's integers by the standard library's own mapping. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Outerdraw Require Checker.Check Theorem2.Draw Theorem12.Draw Theorem15.Draw Crossings.Draw Refutation.Search.
From Outerdraw Require LowerBounds.Families Certificate.Check Checker.Planar Rejection.Check Theorem2.Recurrence.

Extraction "proved.ml"
  Certificate.Check.validate Certificate.Check.validate_strictly Certificate.Check.validate_with_crossings
  Certificate.Check.validate_hosted Planar.is_planar Rejection.Check.disproved Recurrence.recurrence
  Checker.Check.is_outerplane Checker.Check.check Checker.Check.check_strictly Theorem2.Draw.draw
  Theorem12.Draw.looks_like_outerpath Theorem12.Draw.draw_outerpath Theorem15.Draw.draw_by_diameter
  Crossings.Draw.is_outer_1_plane Crossings.Draw.frame Crossings.Draw.draw_framed
  Crossings.Draw.draw_framed_outerpath Search.refutes Families.crown Families.windmill.
