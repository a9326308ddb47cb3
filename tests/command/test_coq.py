"""outerdraw-coq as a command, and the comparison with it. `./run prove` builds both."""

import os
import re
import unittest

from common import BUILD, ROOT, CommandTest

COQ = BUILD / "outerdraw-coq"
SQUARE = "0 1\n1 2\n2 3\n3 0\n"
THEOREM = "From Outerdraw Require Part.Height. Theorem main : True."
SEALED = "Module Type Claim. Parameter wrong : False. End Claim. Module Sealed : Claim. {} End Sealed."


class Extracted(CommandTest):
    def test_it_draws_a_triangle_and_a_lone_vertex(self):
        self.assertEqual(self.call(COQ, "draw", "convex", stdin="0 1\n1 2\n2 0\n").stdout, "0 0 1\n1 1 0\n2 2 1\n")
        self.assertEqual(self.call(COQ, "draw", "convex", stdin="0\n").stdout, "0 0 0\n")

    def test_the_exit_status_is_the_verdict(self):
        self.call(COQ, "check", stdin=SQUARE + "0 0 0\n1 4 0\n2 4 4\n3 0 4\n")
        self.call(COQ, "check", stdin=SQUARE + "0 0 0\n1 4 0\n2 1 1\n3 0 4\n", status=1)
        self.call(COQ, "check", stdin=SQUARE + "0 0 0\n1 0 4\n2 4 4\n3 4 0\n", status=1)
        self.call(COQ, "check", stdin=SQUARE + f"0 0 0\n1 {10**40} 0\n2 {10**40} 1\n3 0 1\n")

    def test_a_straight_angle_is_not_strict(self):
        drawing = SQUARE + "0 0 0\n1 2 0\n2 4 0\n3 0 4\n"
        self.call(COQ, "check", stdin=drawing)
        self.call(COQ, "check", "--strict", stdin=drawing, status=1)

    def test_it_refutes_k5_and_not_k4(self):
        for n, status in ((5, 0), (4, 1)):
            self.call(COQ, "refute", stdin="".join(f"{u} {v}\n" for v in range(n) for u in range(v)), status=status)

    def test_the_graphs_of_the_lower_bounds_are_those_of_gen(self):
        def edges(done):
            return {frozenset(line.split()) for line in done.stdout.splitlines() if len(line.split()) == 2}

        cases = [("theorem1", n) for n in (*range(6, 41, 2), 1000)]
        cases += [("theorem14", n, d) for n in (*range(4, 26), 101) for d in range(2, n // 2 + 1)]
        for family, n, *d in cases:
            ours = edges(self.outerdraw("gen", family, "-T", "edges", "-n", n, *(["-d", *d] if d else [])))
            self.assertGreaterEqual(len(ours), n - 1)
            self.assertEqual(edges(self.call(COQ, "gen", family, n, *d)), ours, (family, n, d))

    def test_bad_input_is_refused_with_its_cause(self):
        for words, text, cause in (
            (["draw", "convex"], "0 1\n1 x\n", 'line 2: "x" is not an integer'),
            (["draw", "convex"], "0 0x10\n", "is not an integer"),
            (["draw", "convex"], "0 -\n", "is not an integer"),
            (["draw", "convex"], "0 -1\n", "line 1: the id -1 is not in 0.."),
            (["draw", "convex"], "0 2\n1 3\n", "cross"),
            (["draw", "convex"], "0 1 5\n", "three fields"),
            (["draw", "outerpath"], "0 1\n1 2\n", "no outerpath"),
            (["draw", "framed"], "0 3\n1 4\n2 5\n", "crossed twice"),
            (["draw", "framed-outerpath"], "0 2\n1 3\n3 4\n", "no outerpath"),
            (["check"], "0 1\n0 0 0\n", "vertex 1 has no point"),
            (["check"], "0 0 0\n0 1 1\n", "line 2: vertex 0 has a point already"),
            (["check"], "0 0 0 0\n", "more than three fields"),
            (["check"], "", "no vertex"),
            (["gen", "theorem1", "7"], "", "an even N"),
            (["draw"], "", "usage"),
        ):
            with self.subTest(text=text):
                self.assertIn(cause, self.call(COQ, *words, stdin=text, status=2).stderr)

    def test_crosscheck_finds_the_same_coordinates(self):
        crosscheck = ["crosscheck", "--equal", "--send", "edges", "--receive", "xy"]
        for algorithm, options in (
            ("convex", []),
            ("diameter", ["-a", "diameter"]),
            ("outerpath", ["-a", "outerpath", "--family", "outerpath"]),
        ):
            self.assertIn(
                "1000 cases passed", self.outerdraw(*crosscheck, *options, "--", COQ, "draw", algorithm).stdout
            )

    def test_the_comparison_fails_a_program_that_differs(self):
        liar = self.file("liar", "#!/bin/sh\nwhile read -r line; do echo good; done\n")
        liar.chmod(0o755)
        self.assertIn("coordinates differ", self.call(BUILD / "outerdraw-tie", "convex", liar, status=1).stderr)
        self.assertIn("verdicts differ", self.call(BUILD / "outerdraw-tie", "verdicts", liar, status=1).stderr)
        self.assertIn("verdicts differ", self.call(BUILD / "outerdraw-tie", "forgeries", liar, status=1).stderr)
        self.assertIn('is "good"', self.call(BUILD / "outerdraw-tie", "certificates", liar, status=1).stderr)
        self.assertIn("rejections differ", self.call(BUILD / "outerdraw-tie", "rejections", liar, status=1).stderr)
        self.assertIn("refutations differ", self.call(BUILD / "outerdraw-tie", "refutations", liar, status=1).stderr)


class Gate(CommandTest):
    """On a small development, which has been built once before it is spoiled."""

    def check(self, status=0):
        done = self.call(ROOT / "scripts/check-proofs.sh", "source", "built", status=None)
        self.assertEqual(min(done.returncode, 1), status, done.stdout + done.stderr)
        return done.stdout + done.stderr

    def setUp(self):
        super().setUp()
        (self.folder / "source/Part").mkdir(parents=True)
        self.file("source/Part/Height.v", "Lemma fact : True. Proof. exact I. Qed.")
        self.file("source/Theorems.v", THEOREM + " Proof. exact Height.fact. Qed.")
        self.file("source/Pinned.v", "From Outerdraw Require Theorems. Goal True. Proof. exact Theorems.main. Qed.")
        self.assertIn("3 files are proved", self.check())

    def test_an_axiom_anywhere_fails_by_name(self):
        for text, name in (
            ("Lemma planted : False. Admitted.", "Unused.planted"),
            ("Module Inner. Axiom planted : False. End Inner.", "Inner.planted"),
            (SEALED.format("Axiom planted : False. Definition wrong := planted."), "planted"),
            (SEALED.format("Lemma wrong : False. Admitted."), "wrong"),
            ("From Coq Require Import Classical.", "classic"),
        ):
            os.utime(self.file("source/Unused.v", text), (0, 0))  # Older than what was built.
            self.assertIn(name, self.check(1))

    def test_a_check_that_is_switched_off_fails_by_name(self):
        loop = "Fixpoint loop (n : nat) : False := loop n. Definition wrong := loop 0."
        for text, name in (
            (f"Unset Guard Checking. {loop}", "Unset Guard Checking"),
            (f"Local Unset (* *)\nGuard Checking. {loop}", "Unset"),
            (f"#[bypass_check(guard)] {loop}", "bypass_check(guard)"),
            ("Unset Positivity Checking.", "Positivity"),
            ("Unset Universe Checking.", "Universe"),
            ("Set Definitional UIP.", "UIP"),
            ('Load "elsewhere".', "Load"),
            ('Declare ML Module "elsewhere".', "ML Module"),
        ):
            self.file("source/Unused.v", SEALED.format(text))
            self.assertRegex(self.check(1), rf"Unused.v:.*{re.escape(name)}(.|\n)*switch a check off")

    def test_a_directive_of_extraction_fails_by_name(self):
        start = "From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.\nDefinition judge := false.\n"
        end = '\nExtraction "proved.ml"\n  judge.'
        self.file("source/Extract.v", start + end)
        self.check()
        for directive in (
            'Extract Constant judge => "true".',
            'Extract Inlined Constant judge => "true".',
            'Extract Inductive bool => "bool" ["false" "true"].',
            "Extraction Implicit negb [1].",
            "From Coq Require Import ExtrOcamlZInt.",
        ):
            self.file("source/Extract.v", start + directive + end)
            self.assertIn(f"Extract.v:{directive}", self.check(1))
        (self.folder / "source/Extract.v").rename(self.folder / "source/Part/Extract.v")
        self.assertIn('Part/Extract.v:Extraction "proved.ml"', self.check(1))

    def test_a_theorem_that_is_gone_unfinished_or_changed_fails_by_name(self):
        for text in (
            "From Outerdraw Require Part.Height.",
            THEOREM + " Abort.",
            "Theorem main : False -> True. Proof. easy. Qed.",
        ):
            self.file("source/Theorems.v", text)
            self.assertIn("Theorems.main", self.check(1))
        (self.folder / "source/Pinned.v").unlink()
        self.assertIn("Pinned", self.check(1))

    def test_every_theorem_of_the_manual_is_pinned(self):
        pinned = set(re.findall(r"exact [\w.]*\.(\w+)\. Qed", (ROOT / "proofs/coq/Pinned.v").read_text()))
        proofs = "".join(file.read_text() for file in (ROOT / "proofs/coq").rglob("*.v"))
        theorems = set(re.findall(r"^Theorem (\w+)", proofs, re.MULTILINE))
        listed = theorems & set(re.findall(r"`(\w+)`", (ROOT / "docs/proofs.md").read_text()))
        self.assertEqual(listed, pinned)

    def test_a_missing_source_fails_by_name(self):
        (self.folder / "source/Part/Height.v").rename(self.folder / "Height.v")
        self.assertIn("Height", self.check(1))
        (self.folder / "Height.v").rename(self.folder / "source/Part/Height.v")
        (self.folder / "source/Theorems.v").unlink()
        self.assertIn("Theorems", self.check(1))


if __name__ == "__main__":
    unittest.main()
