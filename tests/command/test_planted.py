"""crosscheck catches each fault of planted.py and shrinks it, and passes the right programs."""

import itertools
import json
import os
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

from common import BUILD, OUTERDRAW, CommandTest

PLANTED = Path(__file__).with_name("planted.py")
REQUIRED = {"draw": [], "check": ["--require", "planar"], "recognize": ["--require", "outerplanar"]}
# The full size takes minutes in all, so it is for `OUTERDRAW_FULL_SIZE=1 ./run test -R planted`.
FULL_SIZE = bool(os.environ.get("OUTERDRAW_FULL_SIZE"))

# task, fault, the kind of failure, the least size that shows it, how many more vertices are allowed
FAULTS = [
    ("draw", "order of the ids", "embedding", 3, 0),
    ("draw", "order of the list", "embedding", 3, 0),
    ("draw", "id as index", None, 3, 1),
    ("draw", "edges lead forward", "changed-edges", 2, 0),
    ("draw", "first vertex", "crash", 0, 0),
    ("draw", "recursion", "crash", 990, 20),
    ("draw", "degree in a byte", "crash", 257, 0),
    ("draw", "degree wraps to 0", "planar", 257, 0),
    ("draw", "components in a byte", "crash", 256, 0),
    ("draw", "room for 1000 edges", "crash", 502, 0),
    ("draw", "last batch of 1000 nodes", "missing-vertex", 1000, 0),
    ("draw", "last batch of 512 edges", "changed-edges", 258, 255),
    ("check", "sweep forgets new neighbours", "wrongly-true", 5, 1),
    ("check", "slope as a double", "wrongly-true", 3, 0),
    ("check", "coincident", "wrongly-true", 2, 0),
    ("check", "touching", "wrongly-true", 3, 0),
    ("check", "overlap at an end", "wrongly-true", 3, 1),
    ("check", "vertical edges", "wrongly-true", 3, 0),
    ("check", "line for segment", "wrongly-false", 3, 0),
    ("check", "lone vertices", "wrongly-true", 2, 1),
    ("check", "last edge", "wrongly-true", 4, 0),
    ("check", "unsigned", None, 2, 2),
    ("check", "doubles", None, 3, 1),
    ("check", "int64", None, 3, 1),
    ("recognize", "edge count", "wrongly-true", 5, 0),
    ("recognize", "no K2,3", "wrongly-true", 5, 0),
    ("recognize", "subgraphs only", "wrongly-true", 6, 1),
    ("recognize", "planar", "wrongly-true", 4, 1),
    ("recognize", "first component", "wrongly-true", 5, 1),
    ("recognize", "needs a Hamilton cycle", "wrongly-false", 3, 0),
]
LARGE_FAULTS = [
    ("draw", "float", None, 4098, 7498),  # A float holds every square up to 4096².
    ("draw", "int32", None, 46342, 0),
    ("draw", "ids in 16 bits", "planar", 65537, 0),
    ("recognize", "recursion", "crash", 990, 20),
]


def program(task, fault):
    return ["--task", task, *REQUIRED[task], "--persistent", "--", sys.executable, PLANTED, task, fault]


class Planted(CommandTest):
    def thorough(self, task, fault, *options, status=1):
        return self.json("crosscheck", "--json", "--thorough", *options, *program(task, fault), status=status)

    def test_each_fault_is_caught_and_shrunk(self):
        for task, fault, kind, least, slack in FAULTS + LARGE_FAULTS * FULL_SIZE:
            with self.subTest(f"{task}: {fault}"):
                capped = ["--max-n", 2 * least + 9, "--cases", 20, "--max-shrinks", 900]
                quick = [] if FULL_SIZE or least < 200 else capped
                failure = self.thorough(task, fault, *quick)["failure"]
                self.assertEqual((failure["kind"], failure["depends_on"]), (kind or failure["kind"], "graph"))
                self.assertIn(len(failure["graph"]["nodes"]), range(least, least + slack + 1))

    @unittest.skipUnless(FULL_SIZE, "it takes minutes")
    def test_each_fault_is_caught_on_ten_seeds(self):
        for (task, fault, *_), seed in itertools.product(FAULTS, range(1, 11)):
            with self.subTest(f"{task}: {fault}, seed {seed}"):
                self.thorough(task, fault, "--no-shrink", "--seed", seed)

    def test_a_quick_program_gets_all_tiny_cases(self):
        for task, fault, tiny in (("check", "sweep", 16_557), ("recognize", "none", 1 + 2 + 4 + 16)):
            cases = 1400 if task == "recognize" else 50_000
            report = self.thorough(task, fault, "--max-n", 4, "--cases", cases, status=0)
            self.assertEqual(report["exhaustive"], tiny)

    def test_the_right_programs_pass(self):
        for task, size in (("draw", 3000), ("check", 40), ("recognize", 300)):
            report = self.thorough(task, "none", *([] if FULL_SIZE else ["--max-n", size, "--cases", 1000]), status=0)
            self.assertGreaterEqual(min(reach["n"] for reach in report["reached"]), size)
            if task != "draw":
                self.assertAlmostEqual(report["true_cases"] / report["passed"], 0.5, delta=0.1)

    def test_a_pass_says_what_it_did_not_try(self):
        text = self.outerdraw("crosscheck", *program("draw", "order of the ids")).stdout
        self.assertRegex(text, "1000 cases passed(.|\n)*not tried: ids, nodes and edges .* vertices; the empty graph")
        self.assertIn("--thorough tries more", text)

    def test_coordinates_can_be_capped(self):
        small = ["--max-n", 20, "--cases", 3000, "--max-coordinate"]
        for fault, bits in (("doubles", 24), ("int64", 30)):
            passed = self.thorough("check", fault, *small, 2**bits, status=0)
            self.assertIn(f"coordinates beyond {2**bits}", passed["not_tried"])
        self.thorough("check", "touching", "--max-n", 20, "--cases", 3000, "--no-contacts", status=0)
        nodes = self.thorough("check", "touching")["failure"]["graph"]["nodes"]
        self.assertLessEqual(max(abs(node[axis]) for node in nodes for axis in "xy"), 2)

    def test_every_property_gets_cases_on_both_sides(self):
        faces = ["internally-convex", "internally-strictly-convex", "convex", "strictly-convex"]
        others = ["grid", "planar", "outerplanar", "outer-1-planar", "embedding"]
        others += ["P1", "P2", "P2-faces", "P3", "P4", "W", "H"]
        tasks = [("check", name, ["check", "--require", name], '"ok": true') for name in faces + others]
        tasks.append(("recognize", "outer-1-planar", ["recognize", "--crossings"], '"outer_1_planar": true'))
        for task, name, words, yes in tasks:
            answer = f"case $l in *'{yes}'*) echo true;; *) echo false;; esac"
            script = f'"$@" -f jsonl --json | while read -r l; do {answer}; done'
            cases = 1000 if name == "grid" else 400  # All extreme shapes are on the grid.
            options = ["--task", task, "--require", name, "--max-n", 16, "--cases", cases, "--persistent"]
            command = ["sh", "-c", script, "-", OUTERDRAW, *words]
            report = self.json("crosscheck", "--json", "--thorough", *options, "--", *command)
            self.assertAlmostEqual(report["true_cases"] / report["passed"], 0.5, delta=0.12, msg=name)

    def test_a_slow_program_passes_and_one_that_hangs_fails(self):
        options = ["--family", "path", "--cases", 4, "--timeout", 1]
        (reach,) = self.thorough("draw", "slow", *options, status=0)["reached"]
        self.assertTrue(reach["slow"] and reach["n"] <= 1000)
        failure = self.thorough("draw", "hang", "--family", "path", "--cases", 4, "--timeout", 2)["failure"]
        self.assertEqual(failure["kind"], "timeout")
        self.assertLessEqual(len(failure["graph"]["nodes"]), 301)

    def test_what_a_fault_depends_on_is_said_and_replayed(self):
        for fault, cause, earlier in (
            ("places are kept", "earlier-graphs", 1),
            ("buffer is not cleared", "earlier-graphs", 1),
            ("leak", "earlier-graphs", 19),
            ("chance", "chance", 0),
        ):
            failure = self.thorough("draw", fault, "--save", fault, "--max-shrinks", 1000)["failure"]
            self.assertEqual((failure["depends_on"], len(failure.get("earlier", []))), (cause, earlier), fault)
            self.assertIn("depends on " + cause.replace("-", " "), self.call(f"{fault}/replay.sh", status=1).stdout)

    def test_a_large_counterexample_is_described_and_saved(self):
        words = ["crosscheck", "--max-n", 3000, "--cases", 200, "--max-shrinks", 900]
        words += program("draw", "degree in a byte")
        (self.folder / "counterexample").mkdir()
        text = self.outerdraw(*words, status=1).stdout
        self.assertRegex(text, "with 257 vertices, .* edges and degrees up to 256, and is saved in counterexample-2")
        self.assertNotIn('"nodes"', text)
        self.call("counterexample-2/replay.sh", status=1)

    def test_checkers_and_recognisers_are_replayed(self):
        for task, fault in (("check", "doubles"), ("recognize", "planar")):
            kind = self.thorough(task, fault, "--save", "found")["failure"]["kind"]
            self.assertIn("FAILED: " + kind, self.call("found/replay.sh", status=1).stdout)
            self.assertIn("</svg>", (self.folder / "found/counterexample.svg").read_text())

    def test_ctrl_c_reports_the_best_so_far(self):
        script = "echo >>runs; [ $(wc -l <runs) -lt 5 ] || exec sleep 600; exit 3"
        words = [OUTERDRAW, "crosscheck", "--json", "--min-n", "20", "--timeout", "600", "-j", "1"]
        words += ["--", "sh", "-c", script]
        runs = self.file("runs", "")
        with subprocess.Popen(words, stdout=subprocess.PIPE, cwd=self.folder) as process:
            while len(runs.read_text()) < 5 and process.poll() is None:
                time.sleep(0.01)
            process.send_signal(signal.SIGINT)
            failure = json.load(process.stdout)["failure"]
        self.assertEqual(process.returncode, -signal.SIGINT)
        self.assertEqual((failure["kind"], failure["shrinking"]), ("crash", "interrupted"))

    def test_words_reach_the_program_untouched(self):
        words = ["[800,600]", "[]", "{}", "%%", "++", "", "a,b", "\x01[", "'q'"]
        echo = [sys.executable, self.file("echo.py", "import json, sys; sys.exit(json.dumps(sys.argv[1:]))")]
        for mark, more in ((["--"], ["--", "-j", "--help"]), ([], [])):
            report = self.json("crosscheck", "--json", "--no-shrink", *mark, *echo, *words, *more, status=1)
            self.assertEqual(json.loads(report["failure"]["stderr"]), words + more)
        graph = '[["[a,b]", "{}"], ["{}", "%%"], ["%%", "[a,b]"]]'
        for root in (["[a,b]", "{}"], ["%%", "{}"]):
            self.assertCountEqual(self.json("draw", "--root", *root, stdin=graph)["root"], root)

    def test_the_empty_graph_in_other_formats(self):
        for send, receive in (("json", "json"), ("edges", "xy"), ("dot", "gml"), ("graphml", "dot"), ("g6", "graphml")):
            options = ["--thorough", "--max-n", 5, "--cases", 20, "--send", send, "--receive", receive]
            self.outerdraw("crosscheck", *options, "--", OUTERDRAW, "draw", "-f", send, "-T", receive)

    def test_verdicts_and_usage(self):
        recognize = ["crosscheck", "--task", "recognize", "--require", "outerplanar", "--cases", 20]
        recognize += ["--send", "g6", "--"]
        script = '"$0" recognize >/dev/null && echo True || { echo False; exit 1; }'
        self.outerdraw(*recognize, "sh", "-c", script, OUTERDRAW)
        self.assertIn("FAILED: unparsable-output", self.outerdraw(*recognize, "echo", "maybe", status=1).stdout)
        self.assertIn("FAILED: crash", self.outerdraw(*recognize, "sh", "-c", "echo true; exit 1", status=1).stdout)
        self.refused("one of: outerplanar outer-1-planar", "crosscheck", "--task", "recognize", "--", "true")
        self.refused("one of: grid planar", "crosscheck", "--task", "check", "--require", "grid,planar", "--", "true")
        self.refused("go with --task check", "crosscheck", "--no-contacts", "--", "true")
        self.refused("needs a command", "crosscheck", "--")

    @unittest.skipIf(os.environ.get("OUTERDRAW_POSIX_ONLY"), "that build has no adapter")
    def test_boosts_checker_accepts_a_proper_crossing(self):
        options = ["--task", "check", "--require", "planar", "--no-contacts", "--persistent"]
        failure = self.json("crosscheck", "--json", *options, "--", BUILD / "boost-straight-line", status=1)["failure"]
        self.assertEqual(failure["kind"], "wrongly-true")
        self.assertRegex(failure["message"], "edges .* cross")
        self.assertLessEqual(len(failure["graph"]["nodes"]), 5)


if __name__ == "__main__":
    unittest.main()
