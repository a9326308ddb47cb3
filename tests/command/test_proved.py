"""Certificates, `check --proved` and `draw --proved`. `./run prove` builds what they need."""

import json
import os
import random
import resource
import shutil
import sys
import unittest

from common import BUILD, OUTERDRAW, CommandTest, limited
from test_ports import PORTS

COQ = BUILD / "outerdraw-coq"
SQUARE = "0 1\n1 2\n2 3\n3 0\n"
CORNERS = [(0, 0), (4, 0), (4, 3), (0, 3)]
DENTED = [(0, 0), (4, 0), (1, 1), (0, 4)]
CONVEX = ["internally-convex", "convex"]
SIDES = [(0, 1), (1, 2), (2, 3), (3, 0)]


def drawing(points, edges=SIDES, **more):
    nodes = [{"id": f"v{v}", "x": x, "y": y} for v, (x, y) in enumerate(points)]
    return json.dumps({"nodes": nodes, "edges": [{"source": f"v{u}", "target": f"v{v}"} for u, v in edges], **more})


def lines(points, edges=SQUARE):
    return edges + "".join(f"{v} {x} {y}\n" for v, (x, y) in enumerate(points))


class Certificates(CommandTest):
    def certify(self, text, *options):
        self.outerdraw("check", "--certificate", "proof", *options, stdin=text)
        return (self.folder / "proof").read_text()

    def validate(self, text, *options, file="proof", status=0):
        return self.call(COQ, "check", *options, "--certificate", file, stdin=text, status=status).stdout

    def test_the_format_is_as_documented(self):
        shown = "outerdraw-certificate 1 4 4\n- - 2 1\n0 - 3\n- 2 3\n- -\n"
        self.assertEqual(self.certify(drawing(CORNERS)), shown)
        self.assertIn(shown, (BUILD.parent / "docs/proofs.md").read_text())

    def test_it_prints_the_claim_and_the_size(self):
        self.certify(drawing(CORNERS))
        self.assertEqual(self.validate(lines(CORNERS)), "good, width 5, height 4\n")
        self.assertEqual(self.validate(lines(CORNERS), "--strict"), "strictly good, width 5, height 4\n")
        crossed = lines(CORNERS, SQUARE + "0 2\n1 3\n")
        self.assertEqual(self.validate(crossed, "--crossings"), "good with crossings, width 5, height 4\n")
        self.assertIn("not proved: ", self.validate(crossed, status=1))

    def test_a_straight_angle_is_not_strict(self):
        points = [(0, 0), (2, 0), (4, 0), (0, 4)]
        self.certify(drawing(points))
        self.validate(lines(points))
        self.assertIn("convexity fails", self.validate(lines(points), "--strict", status=1))

    def test_a_spoiled_certificate_is_rejected_with_its_cause(self):
        made = self.outerdraw("draw", stdin=self.outerdraw("gen", "dissection", "-n", 300).stdout).stdout
        head, *rows = self.certify(made).splitlines(keepends=True)
        text = "".join(self.outerdraw("draw", "-T", form, stdin=made).stdout for form in ("xy", "edges"))
        self.validate(text)
        for spoiled, cause in (
            ("", "line 1 of the certificate has the end of the file in place of outerdraw-certificate"),
            (head + "".join(rows[:150]), "line 152 of the certificate has the end of the file"),
            (head + "".join(random.Random(1).sample(rows, len(rows))), "of the certificate has"),
            (head.replace(" 1 ", " 2 ") + "".join(rows), "in place of the version 1"),
            (f"outerdraw-certificate 1 300 {10**17}\n", "in place of a number of edges"),
            (f"outerdraw-certificate 1 {10**30} 5\n", "in place of the drawing's 300 vertices"),
            (head + "".join(rows) * 2, "in place of the end"),
            (head + "".join(rows) + "\n" * 10**6, "too long"),
            (head + "".join("- - " + row.split(" ", 2)[2] if row.count(" ") > 1 else row for row in rows), "fails at"),
        ):
            self.file("spoiled", spoiled)
            self.assertIn(cause, self.validate(text, file="spoiled", status=1))
        self.assertIn("too long", self.validate(text, file="/dev/zero", status=1))
        self.validate(text, file="absent", status=2)

    def test_a_wrong_drawing_leaves_the_file_alone(self):
        self.file("proof", "mine")
        self.outerdraw("check", "--certificate", "proof", stdin=drawing(DENTED), status=1)
        self.assertEqual((self.folder / "proof").read_text(), "mine")

    def test_it_overwrites_no_other_file_of_the_call(self):
        self.file("mine.json", drawing(CORNERS))
        self.refused("would overwrite", "check", "mine.json", "--certificate", "./mine.json")
        self.refused("would overwrite", "check", "mine.json", "--certificate", "out", "-o", "out")
        self.refused("a certificate is for one", "check", "--certificate", "out", stdin=(drawing(CORNERS) + "\n") * 2)


class Proved(CommandTest):
    def report(self, text, *options, status=0):
        return self.json("check", "--proved", "--json", *options, stdin=text, status=status)

    def test_the_report_says_which_verdicts_are_proved(self):
        self.assertEqual(self.report(drawing(CORNERS))["proved"], ["grid", "outerplanar", "internally-convex"])
        self.assertEqual(self.report(drawing(CORNERS), "--require", "convex")["proved"], CONVEX)
        report = self.report(self.outerdraw("draw", stdin=SQUARE).stdout, "--promised")
        self.assertIn("P1", report["verdicts"])
        self.assertEqual(report["proved"], ["grid", "outerplanar", "embedding", "internally-convex"])

    def test_coordinates_of_any_size_and_sense(self):
        self.assertIn("outerplanar", self.report(drawing([(x * 10**40, -y) for x, y in CORNERS]))["proved"])
        mirrored = drawing(CORNERS, outer_order=["v3", "v2", "v1", "v0"])
        self.assertIn("embedding", self.report(mirrored, "--allow-mirror")["proved"])
        self.assertNotIn("proved", self.report(mirrored, status=1))

    def test_any_planar_drawing_gets_its_proof(self):
        report = self.report(drawing(DENTED), "--require", "planar,outerplanar")
        self.assertEqual(report["proved"], ["planar", "outerplanar"])
        k4 = drawing([(0, 0), (6, 0), (0, 6), (1, 1)], [*SIDES, (0, 2), (1, 3)])
        self.assertEqual(self.report(k4, "--require", "grid,planar")["proved"], ["grid", "planar"])

    def test_a_pass_without_a_proof_is_not_proved_and_not_wrong(self):
        report = self.report(drawing([(x + 0.5, y) for x, y in CORNERS]), "--require", "planar", status=1)
        self.assertEqual((report["violations"], report["verdicts"], report["proved"]), ([], {"planar": True}, []))
        self.assertTrue(report["not_proved"])

    def test_a_failure_is_disproved(self):
        every = ["planar", "outerplanar", "internally-convex", "internally-strictly-convex"]
        triangle = [(0, 1), (1, 2), (2, 0)]
        for text, disproved in (
            (drawing([(0, 0), (4, 0), (0, 3), (4, 3)]), every),
            (drawing(DENTED), every[2:]),
            (drawing([(0, 0), (2, 0), (4, 0), (0, 4)]), every[3:]),
            (drawing([(0, 0), (6, 0), (0, 6), (1, 1)], triangle), every[1:]),
            (drawing([(0, 0), (6 * 10**30, 0), (0, 6), (1, 1)], [*triangle, (0, 3)]), every[1:]),
            (drawing([(x + 0.5, y) for x, y in DENTED]), []),
        ):
            self.assertEqual(self.report(text, "--require", ",".join(every), status=1)["disproved"], disproved)
        mirrored = drawing(CORNERS, [*SIDES, (0, 2)], outer_order=["v3", "v2", "v1", "v0"])
        self.assertEqual(self.report(mirrored, status=1)["disproved"], ["embedding"])

    def test_a_cross_check_has_its_passes_and_its_accusations_proved(self):
        words = ["crosscheck", "--proved", "--json", "--persistent", "--cases", 200]
        self.assertEqual(self.json(*words, "--", OUTERDRAW, "draw")["proved"], 200)
        failure = self.json(*words, "--", sys.executable, PORTS, 2, "step 1: only mirrored", status=1)["failure"]
        self.assertIn("outerplanar", failure["disproved"])
        for answer, key in (("true", "disproved"), ("false", "proved")):
            checker = ["--task", "check", "--require", "planar", "--", "sed", "-u", f"s/.*/{answer}/"]
            self.assertEqual(self.json(*words, *checker, status=1)["failure"][key], ["planar"])
        halves = f"{OUTERDRAW} draw -f jsonl | sed -uE 's/(\"x\": [0-9]+)/\\1.5/g'"
        report = self.json(*words, "--require", "planar", "--", "sh", "-c", halves, status=1)
        self.assertIn("not proved", report["shortcomings"][0])

    def test_a_campaign_has_its_drawings_proved_by_one_process(self):
        counting = self.file("counting", f'#!/bin/sh\necho "$1" >> started\nexec {COQ} "$@"\n')
        counting.chmod(0o755)
        words = ["campaign", "--json", "--proved", "--property", "P1", "--count", 300, "--jobs", 1]
        report = self.json(*words, env={**os.environ, "OUTERDRAW_COQ": str(counting)})
        self.assertGreater(next(row["graphs"] for row in report["properties"] if row["name"] == "proved"), 290)
        self.assertEqual((self.folder / "started").read_text().count("--lines"), 1)
        wrong = self.json(*words[:3], "--property", "theorem2", "--as-printed", "step3", status=1)
        self.assertRegex(wrong["failure"]["message"], "coincides with vertex .*; disproved: planar")
        refusing = self.file("refusing", '#!/bin/sh\n[ "$1" = --help ] && echo --certificate || exec sed -u s/.*/no/\n')
        refusing.chmod(0o755)
        doubted = self.json(*words, env={**os.environ, "OUTERDRAW_COQ": str(refusing)}, status=1)
        self.assertEqual(doubted["failure"]["property"], "proved")
        self.refused("./run build-coq", *words, env={"OUTERDRAW_COQ": "absent"})

    def test_nothing_passes_without_the_program(self):
        alone = shutil.copy(OUTERDRAW, self.folder)
        for task in ("check", "draw"):
            for named in ("", "absent", "/bin/true"):
                environment = {"PATH": "/nowhere", "OUTERDRAW_COQ": named}
                done = self.call(alone, task, "--proved", stdin=drawing(CORNERS), env=environment, status=2)
                self.assertIn("./run build-coq", done.stderr)
                self.assertEqual(done.stdout, "")
        self.call(alone, "check", "--proved", stdin=drawing(CORNERS), env={"PATH": str(BUILD)})

    def test_only_the_exact_answer_is_a_proof(self):
        for answer in ("echo good", "echo good, width 9, height 4", "echo good, width 5, height 4; exit 1", "kill $$"):
            fake = self.file("fake", f'#!/bin/sh\n[ "$1" = --help ] && echo --certificate && exit\n{answer}\n')
            fake.chmod(0o755)
            options = {"stdin": drawing(CORNERS), "env": {**os.environ, "OUTERDRAW_COQ": str(fake)}}
            self.assertIn("not proved", self.outerdraw("check", "--proved", status=1, **options).stdout)
            self.refused("not proved", "draw", "--proved", "-o", "out.json", status=3, **options)
            self.assertFalse((self.folder / "out.json").exists())

    def test_large_drawings_need_no_deep_stack(self):
        star = "".join(f"0 {v}\n" for v in range(1, 10**5))
        cases = [(star, [])]
        for family, options in (("fan", []), ("cycle", ["--best"]), ("outer-1-planar", ["--crossings"])):
            cases.append((self.outerdraw("gen", family, "-n", 10**5).stdout, options))
        for graph, options in cases:
            small_stack = limited(resource.RLIMIT_STACK, 1 << 20)
            done = self.outerdraw("draw", "--proved", "-o", "out.json", *options, stdin=graph, preexec_fn=small_stack)
            self.assertIn("proved: grid", done.stderr)


if __name__ == "__main__":
    unittest.main()
