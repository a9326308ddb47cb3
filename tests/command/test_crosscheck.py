"""crosscheck, on outerdraw itself, on broken programs and on the adapters."""

import os
import signal
import subprocess
import sys
import time
import unittest
from xml.etree import ElementTree

from common import BUILD, OUTERDRAW, ROOT, CommandTest

ADAPTERS = ROOT / "examples/adapters"
PRINTED = [OUTERDRAW, "draw", "--as-printed", "step3", "--no-check"]
SEPARATED = "grid,outerplanar,internally-convex,embedding,P1,P2,P3,P4,W,H,area"
SHARP = f"{SEPARATED},P2-faces,height-recurrence"

# Draws on a parabola, and goes wrong from 4 vertices on.
FAULTY = """
import json, os, sys, time
for line in sys.stdin:
    d = json.loads(line)
    for node in d["nodes"]:
        node["x"] = d["outer_order"].index(node["id"])
        node["y"] = node["x"] ** 2
    if len(d["nodes"]) >= 4 and d["edges"]:
        exec(sys.argv[1])
    print(json.dumps(d), flush=True)
"""


# Theorem 2 with Case 1 alone: each level goes one row under its transition edge.
WITHOUT_CASE_2 = """
import json, sys
for line in sys.stdin:
    d = json.loads(line)
    n = len(d["nodes"])
    place = {name: i for i, name in enumerate(d["outer_order"])}
    arcs = [sorted((place[e["source"]], place[e["target"]])) for e in d["edges"]]
    depth = [0] * n
    def hang(u, v):
        x = u + 1
        while x < v:
            depth[x] = depth[u] + 1
            y = max([b for a, b in arcs if a == x and b < v] + [x + 1])
            if y < v:
                hang(x, y)
            x = y
    hang(0, n - 1)
    for node in d["nodes"]:
        node["x"] = place[node["id"]]
        node["y"] = -depth[node["x"]]
    print(json.dumps(d), flush=True)
"""


def is_running(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


class Crosscheck(CommandTest):
    def report(self, *words, status):
        return self.json("crosscheck", "--json", *words, status=status)

    def faulty(self, fault):
        return [sys.executable, "-IS", "-c", FAULTY, fault]

    def test_step3_is_found_and_shrunk(self):
        for options in (
            ["--require", SEPARATED],
            ["--require", "P4", "--cases", 200, "--family", "turns", "--shuffle"],
        ):
            failure = self.report(*options, "--", *PRINTED, status=1)["failure"]
            self.assertEqual((failure["kind"], len(failure["graph"]["nodes"])), ("P4", 7))
        self.assertEqual(self.report("--persistent", "--", *PRINTED, status=1)["failure"]["kind"], "planar")

    def test_a_port_without_case_2_is_caught(self):
        port = ["--persistent", "--", sys.executable, "-IS", "-c", WITHOUT_CASE_2]
        passed = self.outerdraw("crosscheck", "--require", SEPARATED, *port)
        self.assertEqual(passed.stderr.count("height-recurrence is the sharper property"), 1)
        self.assertIn("the bound is theorem2", passed.stdout)
        failure = self.report("--require", SHARP, *port, status=1)["failure"]
        self.assertEqual(failure["kind"], "height-recurrence")
        self.assertLessEqual(len(failure["graph"]["nodes"]), 40)

    def test_the_repaired_command_passes(self):
        text = self.outerdraw(
            "crosscheck", "--require", SHARP, "--equal", "--", OUTERDRAW, "draw", "--no-check"
        ).stdout
        self.assertIn("1000 cases passed", text)
        for required, options in (
            ("outer-1-planar,embedding,area", ["--crossings"]),
            ("T1,T2,area", ["-a", "diameter"]),
            ("strictly-convex", ["-a", "polygon"]),
        ):
            report = self.report(
                "--require",
                required,
                "--persistent",
                "--equal",
                "--shuffle",
                "--",
                OUTERDRAW,
                "draw",
                *options,
                status=0,
            )
            self.assertEqual((report["passed"], report["area"]["total_ratio"]), (1000, 1))

    def test_the_result_does_not_depend_on_jobs(self):
        reports = [self.report("--persistent", "-j", jobs, "--", *PRINTED, status=1) for jobs in (1, 2, 7)]
        self.assertEqual(reports[1:], reports[:-1])

    def test_each_failure_is_named_and_shrunk(self):
        faults = {
            "sys.exit(7)": "crash",
            "os.abort()": "crash",
            "time.sleep(600)": "timeout",
            "while True: print('y' * 9999, end='')": "endless-output",
            "d = 'nonsense'": "unparsable-output",
            "d['nodes'][0]['x'] = 'left'": "unparsable-output",
            "del d['nodes'][0]['x'], d['nodes'][0]['y']": "missing-vertex",
            "del d['nodes'][0]": "missing-vertex",
            "d['nodes'].append({'id': 'new', 'x': 0, 'y': 5})": "extra-vertex",
            "d['edges'].pop()": "changed-edges",
            "d['nodes'][0]['x'] = -0.5": "grid",
        }
        for fault, kind in faults.items():
            for mode in ([], ["--persistent"]):
                options = [
                    "--timeout",
                    1 if kind == "timeout" else 60,
                    "--max-output",
                    10**6,
                    "--min-n",
                    4,
                    "--cases",
                    20,
                    *mode,
                ]
                failure = self.report(*options, "--", *self.faulty(fault), status=1)["failure"]
                self.assertEqual(
                    (failure["kind"], len(failure["graph"]["nodes"]), len(failure["graph"]["edges"])),
                    (kind, 4, 1),
                    fault,
                )
        self.assertEqual(
            self.report("--equal", "--", *self.faulty("pass"), status=1)["failure"]["kind"], "different-coordinates"
        )
        self.refused("cannot start", "crosscheck", "--", "./absent; touch file")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_other_formats(self):
        for send, receive in (("edges", "xy"), ("dot", "gml"), ("graphml", "dot"), ("g6", "graphml")):
            self.report(
                "--cases",
                40,
                "--send",
                send,
                "--receive",
                receive,
                "--",
                OUTERDRAW,
                "draw",
                "-f",
                send,
                "-T",
                receive,
                status=0,
            )
        upside_down = self.faulty("pass")
        upside_down[3] = FAULTY.replace('= node["x"] ** 2', '= -node["x"] ** 2')
        for options, status in (([], 1), (["--flip-y"], 0), (["--allow-mirror"], 0)):
            self.report("--persistent", "--cases", 60, *options, "--", *upside_down, status=status)
        graphs = self.file("given.g6", "Bw\nC~\nDhc\n")
        report = self.report("--graphs", graphs, "--", OUTERDRAW, "draw", status=0)
        self.assertEqual((report["passed"], report["skipped"]), (2, 1))

    def test_saved_files_and_junit(self):
        command = ["env", "NOTE=it's $(text) <here>", *PRINTED]
        junit = self.outerdraw(
            "crosscheck", "--require", "P4", "--save", "found", "--report", "junit", "--", *command, status=1
        ).stdout
        self.assertEqual(ElementTree.fromstring(junit).find(".//failure").get("type"), "P4")
        self.outerdraw("draw", "found/counterexample.json")
        self.outerdraw("check", "found/drawing.json", "--require", "P4", status=1)
        self.assertIn('class="violation"', (self.folder / "found/counterexample.svg").read_text())
        self.assertIn("FAILED: P4", self.call("found/replay.sh", status=1).stdout)

    def test_no_child_outlives_the_run(self):
        pids = self.folder / "pids"
        escapes = "" if os.environ.get("OUTERDRAW_POSIX_ONLY") else "setsid"  # POSIX cannot follow out of a group.
        script = f"{escapes} sh -c 'echo $$ >>{pids}; exec sleep 600' & sleep 600 & echo $! $$ >>{pids}; wait"
        for ending in (signal.SIGINT, signal.SIGTERM, None):
            pids.write_text("")
            words = [
                OUTERDRAW,
                "crosscheck",
                "-j",
                "2",
                "--no-shrink",
                "--startup",
                "2",
                "--timeout",
                "600" if ending else "2",
                "--",
                "sh",
                "-c",
                script,
            ]
            with subprocess.Popen(words, stdout=subprocess.DEVNULL) as process:
                while len(pids.read_text().split()) < 6 and process.poll() is None:
                    time.sleep(0.01)
                if ending:
                    process.send_signal(ending)
            self.assertEqual(process.returncode, -ending if ending else 1)
            # In POSIX the orphans are killed too, but only init can wait for them.
            for _ in range(0 if escapes else 3000):
                if not any(is_running(int(pid)) for pid in pids.read_text().split()):
                    break
                time.sleep(0.01)
            self.assertEqual([pid for pid in pids.read_text().split() if is_running(int(pid))], [])

    @unittest.skipIf(os.environ.get("OUTERDRAW_POSIX_ONLY"), "that build has no adapter")
    def test_the_adapters(self):
        for adapter in ([sys.executable, ADAPTERS / "networkx_planar.py"], [BUILD / "boost-chrobak-payne"]):
            self.report(
                "--require", "grid,planar", "--persistent", "--cases", 300, "--max-n", 60, "--", *adapter, status=0
            )
            self.assertEqual(
                self.report("--require", "outerplanar", "--persistent", "--", *adapter, status=1)["failure"]["kind"],
                "outerplanar",
            )
        self.needs("circo")
        circo = ["--send", "dot", "--receive", "dot", "--cases", 30, "--max-n", 20, "--", ADAPTERS / "circo.sh"]
        self.report("--require", "strictly-convex", "--family", "cycle", *circo, status=0)
        failure = self.report("--require", "grid", *circo, status=1)["failure"]
        self.assertEqual(failure["kind"], "grid")


if __name__ == "__main__":
    unittest.main()
