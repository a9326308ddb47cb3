"""The subcommands, their JSON and their exit statuses."""

import json
import os
import pty
import subprocess
import unittest

from common import K4, OUTERDRAW, ROOT, CommandTest, cycle

STEP3 = cycle(range(7), [(1, 5), (1, 6), (2, 4), (2, 5)])


class Verdicts(CommandTest):
    def test_no_graph_gets_no_verdict(self):
        for nothing in ("", "\n", "# only a comment\n"):
            self.refused("no graph", "check", stdin=nothing)
        self.outerdraw("check", stdin='{"nodes": [], "edges": []}')
        self.outerdraw("check", stdin=self.outerdraw("draw", "-f", "g6", stdin="?\n").stdout)

    def test_the_report_shows_what_it_assumed(self):
        drawing = json.dumps({**self.json("draw", stdin=STEP3), "best": "x"})
        self.assertIn('says "best"', self.outerdraw("check", "--require", "area", stdin=drawing).stdout)
        self.assertEqual(len(self.json("check", "--require", "area,P1", "--json", stdin=drawing)["assumptions"]), 3)

    def test_a_bound_that_cannot_fail_is_named_once(self):
        drawings = self.outerdraw("draw", stdin=STEP3).stdout * 3
        for options, count in ((["--require", "H"], 1), (["--require", "H", "-q"], 0), (["--promised"], 0)):
            self.assertEqual(self.outerdraw("check", *options, stdin=drawings).stderr.count("cannot fail"), count)


class Draw(CommandTest):
    def test_the_json_of_a_triangle(self):
        drawing = self.json("draw", stdin="a b\nb c\na c\n")
        self.assertEqual([drawing[key] for key in ("algorithm", "width", "height", "area")], ["convex", 3, 2, 6])
        self.assertEqual(drawing["root"], [drawing["outer_order"][0], drawing["outer_order"][-1]])
        self.assertEqual([(e["source"], e["target"]) for e in drawing["edges"]], [("a", "b"), ("b", "c"), ("a", "c")])

    def test_ids_and_order_come_back(self):
        ids = [10**30, "1", 1, -5, "Zoë", ""]
        drawing = self.json("draw", "--root", "-5", "1", stdin=cycle(ids))
        self.assertEqual([node["id"] for node in drawing["nodes"]], ids)
        self.assertEqual((drawing["outer_order"], drawing["root"]), (ids, [-5, 1]))

    def test_every_algorithm_keeps_its_promises(self):
        graphs = self.outerdraw("gen", "outerpath", "-n", 25, "--count", 5, "--shuffle").stdout
        for algorithm in ("convex", "outerpath", "diameter", "strict", "polygon"):
            for best in ([], ["--best"]):
                drawings = self.outerdraw("draw", "-a", algorithm, *best, stdin=graphs).stdout
                self.assertEqual([r["ok"] for r in self.lines("check", "--promised", stdin=drawings)], [True] * 5)

    def test_the_smallest_graphs(self):
        for text, area in (('{"nodes": [], "edges": []}', 0), ('{"nodes": [{"id": 0}], "edges": []}', 1)):
            for algorithm in ("convex", "outerpath", "diameter", "polygon"):
                self.assertEqual(self.json("draw", "-a", algorithm, stdin=text)["area"], area)
                self.assertIn("</svg>", self.outerdraw("draw", "-a", algorithm, "-T", "svg", stdin=text).stdout)

    def test_an_embedding_with_any_format(self):
        star = "0 10\n0 2\n0 9\n"
        self.assertEqual(self.json("draw", "--order", "ids", stdin=star)["outer_order"], [0, 2, 9, 10])
        self.assertEqual(self.json("draw", "--order", "9,0,10,2", stdin=star)["outer_order"], [9, 0, 10, 2])
        listed = self.file("order.txt", "2\n0\n9\n10\n")
        self.assertEqual(self.json("draw", "--order-file", listed, stdin=star)["outer_order"], [2, 0, 9, 10])
        self.refused("leaves out vertex 10", "draw", "--order", "0,2,9", stdin=star)
        self.refused('("a", "c") and ("b", "d") cross', "draw", "--order", "ids", stdin=K4)

    def test_exit_statuses(self):
        self.refused("--crossings draws it", "draw", stdin=K4, status=1)
        drawing = self.outerdraw("draw", "--crossings", stdin=K4).stdout
        self.outerdraw("check", "--require", "grid,outer-1-planar,embedding,area", stdin=drawing)
        self.refused("P4", "draw", "--as-printed", "step3", stdin=STEP3, status=3)
        unchecked = self.outerdraw("draw", "--as-printed", "step3", "--no-check", stdin=STEP3).stdout
        self.outerdraw("check", "--require", "P4", stdin=unchecked, status=1)
        self.refused("does not close", "draw", "--as-printed", "side-index", stdin=cycle(range(8), [(0, 4)]), status=3)
        for usage in (
            ["draw", "-a", "tidy"],
            ["draw", "-T", "png"],
            ["draw", "absent.json"],
            ["paint"],
            [],
            ["gen", "fan", "-n", "-1"],
        ):
            self.assertEqual(self.outerdraw(*usage, status=2).stdout, "")

    def test_a_stream_goes_on(self):
        answers = self.lines("draw", stdin="Bw\nC~\nA_\n", status=1)
        self.assertEqual(["error" in answer for answer in answers], [False, True, False])
        self.assertEqual(answers[1]["witness"]["kind"], "K4")
        answers = self.lines("draw", stdin=f"{STEP3}\n{{\n{STEP3}\n", status=2)
        self.assertIn("<stdin>:2:", answers[1]["error"])
        self.assertEqual(answers[0], answers[2])
        self.refused("holds one", "draw", "-o", "two.svg", stdin="Bw\nA_\n")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_stream_is_answered_line_by_line(self):
        with subprocess.Popen([OUTERDRAW, "draw"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
            for n in (3, 4):
                print(cycle(range(n)), file=process.stdin, flush=True)
                self.assertEqual(json.loads(process.stdout.readline())["width"], n)

    def test_a_trace_follows_the_steps(self):
        drawing = self.json("draw", "--trace", "steps.json", stdin=STEP3)
        trace = json.loads((self.folder / "steps.json").read_text())
        names = ["augmentation", "path", "levels", "case2-step1", "case2-step2", "case2-step3", "case2"]
        self.assertEqual(([step["name"] for step in trace["steps"]], trace["drawing"]), (names, drawing))
        self.assertTrue(all(i["holds"] for step in trace["steps"] for i in step["invariants"]))
        self.outerdraw("draw", "--trace", "steps.json", "--as-printed", "step3", stdin=STEP3, status=3)
        steps = json.loads((self.folder / "steps.json").read_text())["steps"]
        broken = [(step["name"], i["name"]) for step in steps for i in step["invariants"] if not i["holds"]]
        self.assertEqual(broken[0], ("case2-step3", "P4"))

    def test_progress_shows_on_a_terminal(self):
        screen, terminal = pty.openpty()
        command = [OUTERDRAW, "draw", "-f", "graph6"]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=terminal) as run:
            self.assertIn(b"outerdraw: reading", os.read(screen, 100))
            run.stdin.write(b"Bw\nBw\n")
            run.stdin.flush()
            self.assertTrue(any(b"graph 3, reading" in os.read(screen, 100) for _ in range(300)))
        os.close(screen)
        os.close(terminal)

    def test_stored_files_still_open(self):
        for path in (ROOT / "tests/stored").glob("*.json"):
            self.outerdraw("check", "--promised", path)
        self.assertEqual(path.suffix, ".json")


class Check(CommandTest):
    def test_a_rejection_names_its_witness(self):
        points = self.file("points.txt", "a 0 0\nb 2 0\nc 1 0\nd 1 1/3\n")
        graph = self.file("graph.edges", "a b\nc d\n")
        report = self.json("check", points, "--graph", graph, "--json", status=1)
        self.assertEqual([v["property"] for v in report["violations"]], ["grid", "planar"])
        self.assertEqual((report["violations"][1]["vertices"], report["violations"][1]["edges"]), (["c"], [["a", "b"]]))
        text = self.outerdraw("check", points, "--graph", graph, "-o", "marked.svg", status=1).stdout
        self.assertIn("FAIL  outerplanar", text)
        self.assertEqual((self.folder / "marked.svg").read_text().count('class="violation"'), 2)

    def test_the_input_is_not_trusted(self):
        drawing = self.json("draw", stdin=cycle(range(5)))
        drawing["nodes"][4]["x"] += 9
        self.outerdraw("check", stdin=json.dumps(drawing))
        self.outerdraw("check", "--require", "area", stdin=json.dumps(drawing), status=1)

    def test_parameters_and_mirrors(self):
        drawing = self.json("draw", "-a", "diameter", stdin=cycle(range(6)))
        self.outerdraw("check", "--require", "T1,T2", "--require", "area", stdin=json.dumps(drawing))
        self.outerdraw("check", "--require", "T2", "--slopes", 2, 6, stdin=json.dumps(drawing), status=1)
        self.outerdraw(
            "check", "--require", "S1", "--slopes", 4, 6, "--sigma", 3, "--root", 0, 5, stdin=json.dumps(drawing)
        )
        self.refused("--gates", "check", "--require", "B1", stdin=json.dumps(drawing))
        drawing["outer_order"].reverse()
        self.outerdraw("check", stdin=json.dumps(drawing), status=1)
        self.outerdraw("check", "--allow-mirror", stdin=json.dumps(drawing))
        self.refused("no coordinates", "check", stdin=K4)
        self.refused("no graph", "check", "-f", "jsonl")


class Recognize(CommandTest):
    def test_answers(self):
        answer = self.json("recognize", "--json", stdin=K4 + "a a\nb a\n", status=1)
        self.assertEqual(
            (answer["n"], answer["m"], answer["outerplanar"], answer["witness"]["kind"]), (4, 6, False, "K4")
        )
        answer = self.json("recognize", "--json", "--crossings", stdin=K4)
        self.assertEqual((answer["outer_1_planar"], sorted(answer["outer_order"])), (True, list("abcd")))
        self.assertIn("outerplanar, in the order", self.outerdraw("recognize", stdin="a b\n").stdout)
        whole, minimal = (
            self.json("recognize", "--crossings", *flag, stdin="E~~w\n", status=1) for flag in ([], ["--minimal"])
        )
        self.assertEqual((whole["outer_1_planar"], len(whole["obstruction"]["edges"])), (False, 15))
        self.assertIn(len(minimal["obstruction"]["edges"]), (8, 9))
        self.assertIs(whole["obstruction"]["confirmed"], True)
        self.assertIn(len(whole["obstruction"]["refuted"]), (8, 9))
        long_paths = cycle(range(3000), [(0, 1500), (500, 2000), (1000, 2500)])
        done = self.outerdraw("recognize", "--crossings", "--json", stdin=long_paths, status=1)
        self.assertIs(json.loads(done.stdout)["obstruction"]["confirmed"], False)
        self.assertIn("is not confirmed", done.stderr)


class Gen(CommandTest):
    def test_counts_and_seeds(self):
        self.assertEqual(len(self.lines("gen", "dissection", "-n", 7, "--all")), 197)
        self.assertEqual(
            self.lines("gen", "tree", "-n", 9, "--count", 3)[2], self.json("gen", "tree", "-n", 9, "--seed", 3)
        )
        self.refused("--all", "gen", "fan", "-n", 5, "--all")


if __name__ == "__main__":
    unittest.main()
