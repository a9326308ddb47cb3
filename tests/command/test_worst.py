"""`outerdraw worst`, and -k in the subcommands that make graphs."""

import csv
import json
import os
import pty
import signal
import subprocess
import sys
import unittest
from xml.etree import ElementTree

import networkx as nx
from common import OUTERDRAW, CommandTest
from test_ports import port

QUICK = ["--effort", "0.01"]


def graph_of(document):
    graph = nx.empty_graph(node["id"] for node in document["nodes"])
    graph.add_edges_from((edge["source"], edge["target"]) for edge in document["edges"])
    return graph


class Worst(CommandTest):
    def results(self, *words, **options):
        return self.json("worst", "--json", *words, **options)["results"]

    def test_it_beats_the_worst_family_and_its_graphs_are_as_it_says(self):
        results = self.results("height", "-n", "1000,30,100", "--effort", "0.05")
        self.assertEqual([each["n"] for each in results], [30, 100, 1000])
        for each, least in zip(results, (12, 28, 128)):
            drawing = self.json("draw", stdin=json.dumps(each["graph"]))
            self.assertTrue(least <= each["value"] == drawing["height"] <= each["recurrence"] <= each["bound"])
            self.assertLessEqual(len(drawing["nodes"]), each["n"])

    def test_every_way_to_draw(self):
        for quantity, way in (
            ("width", ["-a", "outerpath"]),
            ("area", ["-a", "diameter"]),
            ("area", ["-a", "strict", "--best"]),
            ("height", ["--crossings"]),
            ("width", ["-a", "outerpath", "--crossings"]),
            ("area", ["-a", "polygon"]),
        ):
            (each,) = self.results(quantity, "-n", 16, *QUICK, *way)
            self.assertEqual(self.json("draw", *way, stdin=json.dumps(each["graph"]))[quantity], each["value"])
            self.assertAlmostEqual(each["share"], each["value"] / each["bound"], 3)

    def test_the_result_depends_on_neither_the_jobs_nor_the_other_sizes(self):
        both = self.results("height", "-n", "40,80", *QUICK, "-j", 2)
        self.assertEqual(both[1:], self.results("height", "-n", 80, *QUICK, "-j", 1))

    def test_exhaustive_is_the_true_maximum(self):
        for options in ([], ["-k", 4]):
            drawings = self.lines("draw", stdin=self.outerdraw("gen", "dissection", "-n", 8, "--all", *options).stdout)
            (each,) = self.results("area", "-n", 8, "--exhaustive", *options)
            self.assertEqual(each["value"], max(drawing["area"] for drawing in drawings))

    def test_the_table_goes_beside_a_csv_or_a_plot(self):
        table = self.outerdraw("worst", "height", "-n", "10,20", *QUICK, "-o", "worst.csv").stdout
        rows = list(csv.reader((self.folder / "worst.csv").read_text().splitlines()))
        self.assertEqual([row[:-1] for row in rows], [line.split() for line in table.splitlines()[:3]])
        self.assertEqual(self.json("draw", "--order", "ids", stdin=rows[2][-1])["height"], int(rows[2][2]))
        self.outerdraw("worst", "height", "-n", "10,20", *QUICK, "-o", "worst.svg")
        plot = ElementTree.parse(self.folder / "worst.svg").getroot()
        self.assertIn("the proved bound", "".join(plot.itertext()))
        self.assertEqual(len(plot.findall("{*}circle")), 6)

    def test_against_another_program(self):
        (each,) = self.results("height", "-n", 200, "--effort", "0.1", *port(2, "P_t for V_t"))
        self.assertGreater(each["value"], each["recurrence"])
        broken = port(2, "step 2: turned inwards")
        report = self.json("worst", "area", "-n", 60, "--json", "--save", "found", *broken, status=1)
        self.assertEqual(report["failure"]["kind"], "planar")
        self.call("found/replay.sh", status=1)
        skips = [sys.executable, "-IS", "-c", """print('{"skip": "all"}')"""]
        self.assertIn("NO PASS", self.outerdraw("worst", "area", "-n", 3, *QUICK, "--", *skips, status=1).stdout)

    def test_ctrl_c_prints_the_best_so_far(self):
        terminal, other_end = pty.openpty()
        self.addCleanup(os.close, terminal)
        command = [OUTERDRAW, "worst", "height", "-n", "1000", "--effort", "100", "--json"]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=other_end)
        self.addCleanup(process.kill)
        os.close(other_end)
        shown = b""
        while b"so far" not in shown:
            shown += os.read(terminal, 1000)
        process.send_signal(signal.SIGINT)
        report = json.loads(process.communicate(timeout=300)[0])
        self.assertTrue(report["interrupted"] and report["results"][0]["value"] >= 108)

    def test_bad_input(self):
        for words, options in (
            ("unknown quantity", "depth -n 9"),
            ("from 3 to", "area -n 9,2"),
            ("from 6 to", "area -n 5 --family theorem1"),
            ("at most 16", "area -n 17 --exhaustive"),
            ("cannot be enumerated", "area -n 9 --family tall --exhaustive"),
            ("takes no -k", "area -n 9 --family cycle -k 4"),
            ("at least 3", "area -n 9 -k 2"),
            ("need --crossings", "area -n 9 --family outer-1-planar"),
            ("no outerpaths", "area -n 9 -a outerpath --family tree"),
            ("the effort", "area -n 9 --effort 0"),
            ("cannot write", "area -n 9 -o absent/plot.svg"),
        ):
            self.refused(words, "worst", *options.split())


class SmallFaces(CommandTest):
    def sent(self, *options, program):
        command = ["sh", "-c", f'tee sent | "$0" {program}', OUTERDRAW]
        self.outerdraw("crosscheck", "--persistent", "-j", 1, *options, "--", *command, status=None)
        return [json.loads(line) for line in (self.folder / "sent").read_text().splitlines()]

    def test_gen_lists_the_dissections_with_small_faces(self):
        for k, count in ((3, 42), (4, 154), (7, 197)):
            self.assertEqual(len(self.lines("gen", "dissection", "-n", 7, "--all", "-k", k)), count)

    def test_a_campaign_and_a_cross_check_keep_to_k(self):
        report = self.json("campaign", "--json", "--exhaustive", 7, "-k", 3)
        self.assertEqual((report["graphs"], report["plan"]["k"]), (1 + 2 + 5 + 14 + 42, 3))
        report = self.json("campaign", "--json", "--count", 99, "-k", 4)
        self.assertIn("faces of more than 4 vertices", report["not_tried"])
        for options in ([], ["--thorough", "--assume", "biconnected"]):
            for case in self.sent("-k", 4, "--max-n", 12, "--cases", 200, *options, program="draw -f jsonl"):
                self.assertLessEqual(max(map(len, nx.minimum_cycle_basis(graph_of(case))), default=0), 4)

    def test_a_checker_gets_only_its_families(self):
        answer = f"""check -f jsonl --json --require planar | "{sys.executable}" -uc '
import json, sys
for line in sys.stdin: print(json.loads(line)["ok"])'"""
        is_polygon = lambda graph: nx.is_connected(graph) and {degree for _, degree in graph.degree} == {2}  # noqa: E731
        for family, is_member in (("cycle", is_polygon), ("tree", nx.is_tree)):
            for options in ([], ["--thorough", "--max-n", 40]):
                task = ["--task", "check", "--require", "planar", "--family", family, "--cases", 1200, *options]
                cases = self.sent(*task, program=answer)
                self.assertTrue(len(cases) >= 1200 and all(is_member(graph_of(case)) for case in cases))


if __name__ == "__main__":
    unittest.main()
