"""crosscheck on ports of Theorems 2, 12 and 15, and `draw` with the gates, the slopes and the Σ that it sends."""

import json
import os
import sys
import unittest
from pathlib import Path

from common import OUTERDRAW, CommandTest, cycle

PORTS = Path(__file__).with_name("ports.py")
FACES = "grid,outerplanar,embedding,internally-strictly-convex"
BLOCK = "B1,B2,B3"
WEDGE = "T1,T2,S1,S2,width-property,height-property"
SEEDS = range(1, 11 if os.environ.get("OUTERDRAW_FULL_SIZE") else 2)

# theorem, fault, what is required, the invariant that it breaks, the most vertices that it is shrunk to
FAULTS = [
    (12, "gate leans", BLOCK, "B1", 4),
    (12, "moved to the origin", BLOCK, "B1", 5),
    (12, "mirrored", BLOCK, "B2", 4),
    (12, "gate is not shifted", BLOCK, "B3", 10),
    (12, "straight side", "B1,internally-strictly-convex", "internally-strictly-convex", 6),
    (15, "a is taken for 1", "T1,T2", "T1", 2),
    (15, "a in 32 bits", "T1,T2", "T1", 2),
    (15, "slopes are skipped", "T2", "T2", 8),
    (15, "z2 is dropped", "S1,S2", "S1", 2),
    (15, "a starts one lower", "S1,S2", "S2", 4),
    (15, "slopes are skipped", "width-property", "width-property", 12),
]


# These leave every drawing valid, and make some too large.
TOO_LARGE = [
    (2, "P_t for V_t"),
    (2, "always level 2"),
    (2, "the smallest of all levels"),
    (2, "k up to n/8"),
    (2, "k up to 4 roots"),
    (2, "the leftmost path"),
    (2, "only the left subtrees count"),
    (12, "lemma 9: bent twice as much"),
    (12, "lemma 11: the gate passes each face"),
    (12, "lemma 11: the gate is past all blocks so far"),
    (15, "lemma 17: no pairs"),
    (15, "lemma 17: a merged triangle goes on"),
    (15, "a slope for each pair of vertices"),
]


def port(theorem, slip="none"):
    return ["--persistent", "--", sys.executable, "-IS", PORTS, theorem, slip]


class Sizes(CommandTest):
    def test_each_slip_that_makes_a_drawing_too_large_is_caught(self):
        for theorem, slip in TOO_LARGE:
            for seed in SEEDS:
                with self.subTest(f"{slip}, seed {seed}"):
                    options = ["--json", "--no-shrink", "--seed", seed, "--port", f"theorem{theorem}"]
                    options += ["--require", f"{FACES},area"] * (theorem == 15)  # Else T1 fails first.
                    failure = self.json("crosscheck", *options, *port(theorem, slip), status=1)["failure"]
                    self.assertIn(failure["kind"], ("area", "height-recurrence"))

    def test_a_pass_has_the_worst_ratio_with_its_graph(self):
        options = ["--json", "--max-n", 150, "--cases", 100, "--seconds", 20, "--port", "theorem2"]
        worst = {each["of"]: each for each in self.json("crosscheck", *options, *port(2))["worst"]}
        self.assertEqual((worst["height over ours"]["ratio"], worst["width"]["ratio"]), (1, 1))
        closest = worst["height-recurrence"]
        self.assertEqual(self.json("draw", stdin=json.dumps(closest["graph"]))["height"], closest["value"])
        self.assertLessEqual(closest["value"], closest["limit"])
        # This slip keeps to the recurrence on small graphs.
        worst = self.json("crosscheck", *options, *port(2, "the n of the whole graph"))["worst"]
        self.assertGreater(next(each["ratio"] for each in worst if each["of"] == "height over ours"), 1.5)


class Ports(CommandTest):
    def crosscheck(self, required, *words, status=0):
        return self.json("crosscheck", "--json", "--require", required, "--persistent", *words, status=status)

    def test_our_own_draw_passes_with_all_that_its_algorithm_has(self):
        for algorithm, required in (("outerpath", BLOCK), ("diameter", WEDGE), ("diameter", "S1,S2")):
            for options in ([], ["--thorough", "--max-n", 600]):
                ours = ["--equal", "--", OUTERDRAW, "draw", "-a", algorithm]
                self.assertGreaterEqual(self.crosscheck(f"{FACES},{required},area", *options, *ours)["passed"], 1000)

    def test_each_fault_is_caught_by_the_invariant_that_it_breaks(self):
        for theorem, fault, required, kind, most in FAULTS:
            for seed in SEEDS:
                with self.subTest(f"{fault}, seed {seed}"):
                    options = ["--thorough", "--max-n", 60, "--seed", seed, "--save", f"{fault}{kind}{seed}"]
                    port = ["--", sys.executable, "-IS", PORTS, theorem, fault]
                    failure = self.crosscheck(required, *options, *port, status=1)["failure"]
                    self.assertEqual(failure["kind"], kind)
                    self.assertLessEqual(len(failure["graph"]["nodes"]), most)
                    self.assertIn(f"FAILED: {kind}", self.call(f"./{fault}{kind}{seed}/replay.sh", status=1).stdout)
                    if fault == "a is taken for 1":
                        self.assertEqual(failure["graph"]["a"], 2)

    def test_the_parameters_cover_their_range(self):
        def sent(required, algorithm):
            log = self.folder / "sent"
            command = ["sh", "-c", f'tee {log} | "$0" draw -a {algorithm} -f jsonl', OUTERDRAW]
            self.crosscheck(required, "--thorough", "--max-n", 30, "-j", 1, "--", *command)
            return [json.loads(line) for line in log.read_text().splitlines()]

        wedges = sent(WEDGE, "diameter")
        self.assertTrue(all(case["b"] - case["a"] + 1 == len(case["edges"]) for case in wedges))
        self.assertEqual({len(case.get("sigma", [])) for case in wedges}, {0, 1, 2})
        self.assertTrue(min(case["a"] for case in wedges) == 1 and max(case["a"] for case in wedges) > 2**50)
        self.assertTrue(any(case.get("sigma", [0])[-1] == case["a"] - 1 > 100 for case in wedges))
        self.assertTrue(all(case["gates"][0] == case["root"] for case in sent(BLOCK, "outerpath")))

    def test_draw_obeys_the_fields_or_says_that_it_does_not(self):
        hexagon = json.loads(cycle(range(6)))
        for algorithm, fields, promised in (
            ("outerpath", {"gates": [[2, 1], [5, 0]]}, {"B1", "B2", "B3"}),
            ("diameter", {"a": 7, "b": 12}, {"T1", "T2"}),
            ("diameter", {"a": 7, "b": 20, "sigma": [2, 6]}, {"S1", "S2"}),
        ):
            done = self.outerdraw("draw", "-a", algorithm, stdin=json.dumps({**hexagon, **fields}))
            self.assertEqual((done.stderr, {**json.loads(done.stdout), **fields}), ("", json.loads(done.stdout)))
            self.assertLess(promised, set(self.json("check", "--promised", "--json", stdin=done.stdout)["verdicts"]))
            self.assertEqual(self.outerdraw("draw", "-a", algorithm, stdin=done.stdout).stdout, done.stdout)
        for algorithm, fields in (
            ("outerpath", {"gates": [[1, 2], [5, 0]]}),
            ("outerpath", {"gates": [[2, 1], [2, 3]]}),
            ("diameter", {"a": 7, "b": 11}),
            ("diameter", {"a": 7, "b": 12, "sigma": [7]}),
            ("diameter", {"a": 2**60 - 9, "b": 2**60}),
        ):
            done = self.outerdraw("draw", "-a", algorithm, stdin=json.dumps({**hexagon, **fields}))
            self.assertIn("are set aside", done.stderr)
            self.assertEqual(done.stdout, self.outerdraw("draw", "-a", algorithm, stdin=json.dumps(hexagon)).stdout)
        for sigma in ([], [4], [3, 4]):
            triangle = {**json.loads(cycle(range(3))), "a": 5, "b": 7, **({"sigma": sigma} if sigma else {})}
            self.assertEqual(self.json("draw", "-a", "diameter", stdin=json.dumps(triangle))["a"], 5)


if __name__ == "__main__":
    unittest.main()
