"""crosscheck and the habits of real programs: their domains, their excuses, their start-up and their wrappers."""

import json
import os
import resource
import shutil
import sys
import unittest

import networkx as nx
from common import OUTERDRAW, ROOT, CommandTest, limited
from test_planted import PLANTED, REQUIRED

DRAW = [OUTERDRAW, "draw", "-f", "jsonl"]


def planted(task, fault="none"):
    return [sys.executable, "-IS", PLANTED, task, fault]


class Programs(CommandTest):
    def report(self, *words, status=0):
        return self.json("crosscheck", "--json", *words, status=status)

    def test_only_what_is_assumed_is_sent_also_while_shrinking(self):
        holds = {
            "connected": nx.is_connected,
            "biconnected": lambda graph: len(graph) > 2 and nx.is_biconnected(graph),
            "no-lone-vertices": lambda graph: not list(nx.isolates(graph)),
        }
        for task, fault in (("draw", "room for 20 edges"), ("check", "last edge"), ("recognize", "says yes")):
            for assumed, test in holds.items():
                for name, status in ((fault, 1),) if task == "recognize" else (("none", 0), (fault, 1)):
                    log = self.file("log", "")
                    options = ["--task", task, *REQUIRED[task], "--assume", assumed, "--thorough", "--max-n", 24]
                    options += ["--cases", 100, "--persistent", "-j", 1, "--max-shrinks", 15]
                    options += ["--timeout", 1] * status  # tee outlives a crash, which then shows as a timeout.
                    logged = ["sh", "-c", 'tee -a log | "$@"', "-", *planted(task, name)]
                    self.report(*options, "--", *logged, status=status)
                    for case in map(json.loads, log.read_text().splitlines()):
                        self.assertTrue(test(nx.node_link_graph({**case, "links": case["edges"]})), (task, case))
        self.refused("is not biconnected", "crosscheck", "--assume", "biconnected", "--family", "tree", "--", "true")

    def test_skips_are_counted_and_all_skips_are_no_pass(self):
        report = self.report("--persistent", "--cases", 200, "--", *planted("draw", "skips odd sizes"))
        self.assertEqual(report["skips"], [{"reason": "n is odd", "cases": 200 - report["passed"]}])
        self.assertTrue(0 < report["skipped"] == 200 - report["passed"] < 200)
        for task in REQUIRED:
            words = ["--task", task, *REQUIRED[task], "--cases", 10, "--", "echo", '{"skip": "never"}']
            self.assertFalse(self.report(*words, status=1)["ok"])
        self.assertIn("NO PASS", self.outerdraw("crosscheck", *words, status=1).stdout)

    def test_a_program_that_answers_nothing_of_substance_is_no_pass(self):
        echo = "import json, sys\nfor line in sys.stdin:\n d = json.loads(line)\n n = len(d['nodes'])\n"
        echo += " print({}, flush=True)"
        skip = """ else '{"skip": "no"}'"""
        placed = "json.dumps({**d, 'nodes': [{**v, 'x': i, 'y': i * i} for i, v in enumerate(d['nodes'])]})"
        recognize = ["--task", "recognize", "--require", "outerplanar"]
        words = [OUTERDRAW, "recognize", "-f", "json"]
        truth = f"__import__('subprocess').run({words!r}, input=line.encode(), stdout=-1)"
        for options, answer, words in (
            (["--thorough"], f"{placed} if n == 0{skip}", "skipped [0-9]+ of the [0-9]+ cases"),
            (["--max-n", 4], f"{placed} if n < 4{skip}", "graphs of at least four vertices"),
            (["--max-n", 1], placed, "no graph with an edge"),
            ([*recognize, "--cases", 40], f"'true' if {truth}.returncode == 0{skip}", "skipped 20 of the 20 false"),
            ([*recognize, "--cases", 40], f"'false' if {truth}.returncode == 1{skip}", "skipped 20 of the 20 true"),
        ):
            program = [sys.executable, "-IS", "-c", echo.format(answer)]
            text = self.outerdraw("crosscheck", "--persistent", *options, "--", *program, status=1).stdout
            self.assertRegex(text, f"NO PASS: .*{words}")

    def test_every_saved_counterexample_counts(self):
        shutil.copytree(ROOT / "tests/stored/found", self.folder / "found")
        options = ["crosscheck", "--json", "--save", "found", "--cases", 4, "--seed", 2, "--keep-going", "--"]
        # Only the stored graph in the subfolder has five vertices and three edges.
        case = "import json, sys, os\nline = input()\nd = json.loads(line)\n"
        case += "if len(d['nodes']) == 5 and len(d['edges']) == 3: {}\n"
        rest = f"__import__('subprocess').run([{OUTERDRAW!r}, 'draw'], input=line.encode())"
        right, skipping, failing = (
            [sys.executable, "-IS", "-c", case.format(act) + rest]
            for act in ("pass", """sys.exit(print('{"skip": "no"}'))""", "sys.exit(3)")
        )
        self.assertEqual(self.outerdraw(*options, *right).stderr.count("no longer fails"), 2)
        done = self.outerdraw(*options, *skipping, status=1)
        self.assertIn("skips the saved found/2-crash", json.loads(done.stdout)["shortcomings"][0])
        self.assertEqual(done.stderr.count("no longer fails"), 1)
        self.assertEqual(self.json(*options, *failing, status=1)["failure"]["kind"], "crash")

    def test_a_case_that_fails_otherwise_when_alone_is_not_said_to_pass(self):
        script = f"""read -r line; case $line in *'"id": 2'*) sleep 100;; esac; echo "$line" | "{OUTERDRAW}" draw
            while read -r line; do case $line in *'"id": 2'*) exit 3;; esac; echo "$line" | "{OUTERDRAW}" draw; done"""
        options = ["--persistent", "-j", 1, "--timeout", 2, "--max-shrinks", 0, "--", "sh", "-c", script]
        text = self.outerdraw("crosscheck", *options, status=1).stdout
        self.assertIn("this one fails with timeout in a fresh process", text)

    def test_memory_does_not_depend_on_the_count(self):
        options = ["--cases", 10**8, "--seconds", 1, "-j", 1, "--persistent", "--", OUTERDRAW, "draw"]
        text = self.outerdraw("crosscheck", *options, preexec_fn=limited(resource.RLIMIT_AS, 1 << 30)).stdout
        self.assertIn("the time did not suffice", text)

    def test_an_error_is_called_one(self):
        failure = self.report("--persistent", "--", *DRAW, "-a", "outerpath", status=1)["failure"]
        self.assertEqual(failure["kind"], "error")
        self.assertIn("not an outerpath", failure["message"])

    def test_keep_going_gives_the_smallest_of_each_kind(self):
        options = ["--keep-going", "--persistent", "--cases", 200, "--max-n", 20, "--save", "found"]
        report = self.report(*options, "--", *planted("draw", "three faults"), status=1)
        sizes = {failure["kind"]: len(failure["graph"]["nodes"]) for failure in report["failures"]}
        self.assertEqual(sizes, {"grid": 3, "changed-edges": 6, "crash": 12})
        self.assertEqual(report["passed"] + sum(failure["count"] for failure in report["failures"]), 200)
        self.assertIn("FAILED: crash", self.call("found/3-crash/replay.sh", status=1).stdout)

    def test_seconds_end_a_run_and_prolong_one(self):
        slow = ["sh", "-c", 'sleep 0.2; exec "$@"', "-", *DRAW]
        report = self.report("--seconds", 1, "--seed", 5, "--", *slow)
        self.assertTrue(0 < report["passed"] < 1000 and report["seed"] == 5)
        self.assertIn("--seconds allows more", " ".join(report["not_tried"]))
        report = self.report("--seconds", 600, "--cases", 30, "--persistent", "--", *DRAW)
        self.assertEqual(report["passed"], 30)

    def test_the_start_is_not_timed(self):
        late = ["sh", "-c", 'sleep 3; exec "$@"', "-", *DRAW]
        self.report("--persistent", "--cases", 4, "--timeout", 2, "--", *late)
        options = ["--timeout", 0.1, "--startup", 0.2, "--no-shrink"]
        self.assertIn("--startup", self.report(*options, "--", "sleep", 600, status=1)["failure"]["message"])

    def test_a_program_that_does_not_flush_is_told(self):
        options = ["--persistent", "--timeout", 1, "--no-shrink", "--", "sed", "s/x/x/"]
        self.assertIn("flush", self.report(*options, status=1)["failure"]["message"])

    def test_a_wrapper_may_tee_its_output(self):
        wrapper = ["bash", "-c", 'exec > >(sleep 0.05; tee log); "$@"', "-", *DRAW]
        for mode in ([], ["--persistent"]):
            self.report("--cases", 10, *mode, "--", *wrapper)

    def test_a_saved_counterexample_goes_first_and_moves_with_its_folder(self):
        project = self.folder / "project"
        project.mkdir()
        shutil.copy(PLANTED, project)
        words = [OUTERDRAW, "crosscheck", "--persistent", "--save", "found", "--json", "--", sys.executable]

        def run(*program, status):
            return self.call("sh", "-c", 'cd project && exec "$@"', "-", *words, "planted.py", *program, status=status)

        first = json.loads(run("draw", "room for 20 edges", status=1).stdout)["failure"]
        again = json.loads(run("draw", "room for 20 edges", status=1).stdout)["failure"]
        self.assertEqual((first["case"] > 1, again["case"], again["graph"]), (True, 1, first["graph"]))
        self.assertIn("no longer fails", run("draw", "none", status=0).stderr)
        project.rename(self.folder / "moved")
        self.assertNotIn(str(self.folder), (self.folder / "moved/found/replay.sh").read_text())
        replayed = self.call("moved/found/replay.sh", status=1, env={**os.environ, "CDPATH": str(self.folder)})
        self.assertIn("FAILED: crash", replayed.stdout)

    def test_the_mirror_is_advised_only_where_it_helps(self):
        for fault, helps in (("upside down", True), ("order of the ids", False)):
            words = ["crosscheck", "--thorough", "--persistent", "--", *planted("draw", fault)]
            self.assertEqual("--allow-mirror" in self.outerdraw(*words, status=1).stdout, helps)

    def test_a_near_contact_is_stated_exactly(self):
        for y, fact in ((500_001, "is not on edge (0, 1), but left of it"), (500_000, "is on edge (0, 1)")):
            nodes = [{"id": i, "x": x, "y": y} for i, (x, y) in enumerate([(0, 0), (10**6, 10**6), (500_000, y)])]
            given = self.file("given.json", json.dumps({"nodes": nodes, "edges": [[0, 1]]}))
            options = ["--task", "check", "--require", "planar", "--graphs", given, "--no-shrink", "--save", "found"]
            text = self.outerdraw("crosscheck", *options, "--", "echo", y == 500_000, status=1).stdout
            self.assertIn(f"Exactly: vertex 2 {fact}", text)
            self.assertIn(fact, (self.folder / "found/counterexample.svg").read_text())


if __name__ == "__main__":
    unittest.main()
