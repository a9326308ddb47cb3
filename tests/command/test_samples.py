"""Public graph files, which are kept in a folder beside the checkout."""

import csv
import sys
import unittest

from common import SHARED, SKIPPED, CommandTest

SAMPLES = SHARED / "samples"


class Samples(CommandTest):
    def test_look_alikes_are_read_rightly_or_refused_by_name(self):
        self.expect_rows_in("look-alikes", 20)

    def test_files_as_they_are_saved(self):
        self.expect_rows_in("as-saved", 13)

    def expect_rows_in(self, folder, count):
        self.folder = SAMPLES / folder
        with (self.folder / "EXPECTED.tsv").open() as table:
            rows = list(csv.reader(table, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
        self.assertGreaterEqual(len(rows), count)
        for words, prints, note, refusal, _ in rows:
            with self.subTest(words):
                done = self.outerdraw(*words.split(), status=None)
                self.assertTrue(refusal if done.returncode == 2 else prints and prints in done.stdout, done.stderr)
                self.assertRegex(done.stderr + " ", "(?i)" + (refusal if done.returncode == 2 else note))

    def test_counts_and_verdicts(self):
        with (SAMPLES / "EXPECTED.tsv").open() as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.assertGreater(len(rows), 40)
        for row in rows:
            path = SAMPLES / row["file"]
            with self.subTest(row["file"]):
                if row["outerplanar"] == "error":
                    self.assertRegex(self.outerdraw("recognize", path, status=2).stderr, rf"{path.name}:\d+: ")
                    continue
                status = 0 if row["outerplanar"] == "yes" else 1
                answer = self.json("recognize", "--json", path, status=status)
                self.assertEqual((answer["n"], answer["m"]), (int(row["vertices"]), int(row["edges"])))
                unnamed = self.file("unnamed", path.read_bytes())
                self.assertEqual(self.json("recognize", "--json", unnamed, status=status), answer)
                drawing = self.outerdraw("draw", path, status=status).stdout
                if status == 0:
                    self.outerdraw("check", "--promised", stdin=drawing)

    def test_awkward_files(self):
        awkward = SAMPLES / "awkward"
        sizes = {
            "both-directions.edges": (3, 3),
            "header-newline.g6": (3, 3),
            "loop-and-parallel.dot": (2, 1),
            "group.graphml": (2, 0),
            "no-labels.gml": (2, 1),
            "repeated-edge.gml": (2, 1),
            "diamond.dot": (4, 5),
            "scrambled-cycle.dot": (5, 5),
        }
        for name, size in sizes.items():
            drawing = self.json("draw", awkward / name)
            self.assertEqual((len(drawing["nodes"]), len(drawing["edges"])), size, name)
        self.outerdraw(
            "check", "--require", "convex", stdin=self.outerdraw("draw", awkward / "scrambled-cycle.dot").stdout
        )
        self.outerdraw("check", awkward / "thin-triangle.json")
        self.outerdraw("check", awkward / "t-junction.json", status=1)
        for name in ("truncated.g6", "low-byte.g6"):
            self.outerdraw("draw", awkward / name, status=2)
        for name, kind in (("k4.g6", "K4"), ("k23.edges", "K2,3")):
            self.assertEqual(self.json("recognize", "--json", awkward / name, status=1)["witness"]["kind"], kind)


if __name__ == "__main__":
    if not SAMPLES.is_dir():
        sys.exit(SKIPPED)
    unittest.main()
