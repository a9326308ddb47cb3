"""`draw --least` and `worst area --least`."""

import json
import signal
import subprocess
import time
import unittest

from common import K4, OUTERDRAW, CommandTest


class Least(CommandTest):
    def graph(self, family, n, seed=1):
        return self.outerdraw("gen", family, "-n", n, "--seed", seed).stdout

    def test_a_small_graph_is_settled_and_certified(self):
        for family, options in (
            ("dissection", []),
            ("outerplanar", ["-a", "strict"]),
            ("outer-1-planar", ["--crossings"]),
        ):
            graph = self.graph(family, 14)
            done = self.outerdraw("draw", "--least", *options, stdin=graph)
            least = json.loads(done.stdout)
            self.assertEqual((least["least"], least["area_at_least"], done.stderr), (True, least["area"], ""))
            self.assertLessEqual(least["area"], self.json("draw", "--best", *options, stdin=graph)["area"])
            self.outerdraw("check", "--promised", stdin=done.stdout)
            self.assertNotIn("least", self.json("draw", *options, stdin=done.stdout))

    def test_an_open_gap_is_said(self):
        for n, effort, why in ((40, 0.01, "a higher --effort"), (5000, 1, "too large")):
            done = self.outerdraw(
                "draw", "--least", "-a", "strict", "--effort", effort, stdin=self.graph("dissection", n)
            )
            drawing = json.loads(done.stdout)
            self.assertFalse(drawing["least"])
            self.assertTrue(n < drawing["area_at_least"] < drawing["area"])
            self.assertRegex(done.stderr, f"may not be the smallest.*{why}")

    def test_ctrl_c_leaves_the_best_drawing_so_far(self):
        graph = self.file("graph.json", self.graph("dissection", 60))
        words = [
            OUTERDRAW,
            "draw",
            graph,
            "--least",
            "-a",
            "strict",
            "--effort",
            "1000",
            "-o",
            self.folder / "out.json",
        ]
        with subprocess.Popen(words, stderr=subprocess.PIPE, text=True) as process:
            while len(list(self.folder.iterdir())) < 2:
                time.sleep(0.05)
            time.sleep(1)
            process.send_signal(signal.SIGINT)
            self.assertIn("interrupted", process.stderr.read())
        self.assertEqual(process.returncode, -signal.SIGINT)
        self.outerdraw("check", "--promised", "out.json")

    def test_what_does_not_go_with_it_is_refused(self):
        self.refused("convex position", "draw", "--least", "-a", "polygon", stdin=K4)
        self.refused("--polish or --least", "draw", "--effort", 2, stdin=K4)
        self.refused("takes `area`", "worst", "height", "--least", "-n", 5)

    def test_the_graph_that_needs_most(self):
        words = ["worst", "area", "--least", "--json", "-a", "strict"]
        results = self.json(*words, "-n", "3,6,8", "--exhaustive")["results"]
        self.assertEqual(
            [(each["value"], each["graph"]["least"]) for each in results], [(4, True), (9, True), (16, True)]
        )
        self.assertEqual(self.json(*words, "-n", 8, "--effort", 0.2)["results"][0]["value"], 16)

    def test_a_search_says_how_many_graphs_were_not_settled(self):
        words = ["worst", "area", "--least", "-a", "strict", "--family", "cycle", "--effort", 0.01, "-n"]
        self.assertNotIn("some boxes", self.outerdraw(*words, 8).stdout)
        self.assertRegex(self.outerdraw(*words, 300).stdout, r"some boxes for \d+ graph")


if __name__ == "__main__":
    unittest.main()
