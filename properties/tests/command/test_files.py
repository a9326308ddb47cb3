"""Awkward inputs, limits, failing outputs, and the programs that read what outerdraw writes."""

import os
import resource
import signal
import subprocess
import time
import unittest
from xml.etree import ElementTree

import networkx as nx
from common import HOSTILE, OUTERDRAW, CommandTest, cycle


def limited(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


class Input(CommandTest):
    def test_encodings_and_extensions(self):
        texts = {
            "CSV": "source,target\r\nZoë,€b\r\n",
            "GV": 'graph {\r\n"Zoë" -- "€b"\r\n}',
            "Json": '{"edges":\r\n[["Zoë", "€b"]]}',
            "jsonl": '{"edges": [["Zoë", "€b"]]}\r\n',
            "GML": 'graph [ node [ id 0 label "Zoë" ] node [ id 1 label "€b" ] edge [ source 0 target 1 ] ]',
            "graphml": '<graphml><graph><node id="Zoë"/><node id="€b"/>'
            '<edge source="Zoë" target="€b"/></graph></graphml>',
        }
        clean = self.json("draw", stdin="Zoë €b")
        for extension, text in texts.items():
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"):
                for name in (f"graph.{extension}", "unnamed"):
                    self.assertEqual(self.json("draw", self.file(name, text.encode(encoding))), clean, (name, encoding))

    def test_bombs_are_refused_in_little_memory(self):
        entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        clique = "{" + " ".join(f"v{i}" for i in range(30000)) + "}"
        bombs = {
            "many.s6": (":~~_?????\n", "limit"),
            "many.g6": ("~~_?????\n", "limit"),
            "short.g6": ("~~??~~~~\n", "needs"),
            "laughs.graphml": (f'<!DOCTYPE g [<!ENTITY e0 "x">{entities}]><graphml>&e12;</graphml>', "entity"),
            "deep.graphml": (
                "<graphml>" + "<graph><node id='a'>" + "<a>" * 10**6 + "</a>" * 10**6 + "</node></graph></graphml>",
                "nesting",
            ),
            "deep.json": ('{"other": ' + "[" * 10**6, "nesting"),
            "deep.gml": ("graph [ " + "a [ " * 10**6, "nesting"),
            "deep.dot": ("graph " + "{" * 10**6, "nesting"),
            "product.dot": (f"graph {{ {clique} -- {clique} }}", "limit"),
            "power.json": ('{"nodes": [{"id": 0, "x": 1e999999999, "y": 0}], "edges": []}', "limit"),
        }
        for name, (text, words) in bombs.items():
            errors = self.outerdraw(
                "check", self.file(name, text), status=2, preexec_fn=limited(resource.RLIMIT_AS, 2**28)
            ).stderr
            self.assertIn(f"{name}:1: ", errors)
            self.assertIn(words, errors)
        self.refused("NUL", "draw", "/dev/zero")
        self.refused("directory", "draw", self.folder)
        os.truncate(self.file("huge.edges", ""), 2**33)
        self.refused("limit", "draw", "huge.edges")


class Output(CommandTest):
    def test_a_failure_leaves_the_old_file(self):
        old = self.file("out.json", "old")
        graph = cycle(range(5000))
        self.refused("cannot write to", "draw", "-o", old, stdin=graph, preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))
        self.outerdraw("draw", "-o", old, stdin="C~\n", status=1)
        self.outerdraw("draw", "-o", old, stdin="{", status=2)
        self.assertEqual([(path.name, path.read_text()) for path in self.folder.iterdir()], [("out.json", "old")])

    def test_a_signal_leaves_no_file(self):
        with subprocess.Popen(
            [OUTERDRAW, "gen", "dissection", "-n", "16", "--all", "-o", self.folder / "all.g6"]
        ) as process:
            while not any(path.stat().st_size for path in self.folder.iterdir()):
                time.sleep(0.01)
            process.send_signal(signal.SIGTERM)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_links_and_modes_are_kept(self):
        target = self.file("target.json", "old")
        target.chmod(0o640)
        (self.folder / "link.json").symlink_to(target)
        self.outerdraw("draw", "-o", "link.json", stdin="a b")
        self.assertEqual((target.read_text()[0], target.stat().st_mode & 0o777), ("{", 0o640))

    def test_a_full_disk_and_a_closed_pipe(self):
        self.refused("No space left", "draw", "-o", "/dev/full", stdin="a b")
        self.refused("No such file", "draw", "-o", "absent/out.json", stdin="a b")
        reading, writing = os.pipe()
        os.close(reading)
        for words in (["draw"], ["recognize"], ["gen", "fan", "-n", "5"], ["explain"], ["--help"]):
            self.refused("cannot write to standard output", *words, stdin="a b", stdout=writing)
        os.close(writing)


class Consumers(CommandTest):
    def setUp(self):
        super().setUp()
        self.graph = cycle(HOSTILE, [(HOSTILE[0], HOSTILE[3])])
        self.points = {node["id"]: (node["x"], node["y"]) for node in self.json("draw", stdin=self.graph)["nodes"]}

    def written(self, extension):
        self.outerdraw("draw", "-o", f"out.{extension}", stdin=self.graph)
        return self.folder / f"out.{extension}"

    def test_networkx_reads_graphml_and_gml(self):
        graphml, gml = nx.read_graphml(self.written("graphml")), nx.read_gml(self.written("gml"))
        self.assertEqual({v: (data["x"], data["y"]) for v, data in graphml.nodes.items()}, self.points)
        self.assertEqual(
            {v: (data["graphics"]["x"], data["graphics"]["y"]) for v, data in gml.nodes.items()}, self.points
        )
        self.assertEqual((graphml.size(), gml.size()), (8, 8))

    def test_networkx_files_are_read(self):
        graph = nx.relabel_nodes(nx.ladder_graph(4), dict(enumerate("abcdefgh")))
        nx.set_edge_attributes(graph, 1.5, "weight")
        for write, name in (
            (nx.write_edgelist, "g.txt"),
            (nx.write_weighted_edgelist, "g.edges"),
            (nx.write_gml, "g.gml"),
            (nx.write_graphml, "g.xml"),
        ):
            write(graph, self.folder / name)
            edges = self.json("draw", name)["edges"]
            self.assertEqual({frozenset(edge.values()) for edge in edges}, set(map(frozenset, graph.edges)))

    def test_nauty_agrees_on_graph6_and_sparse6(self):
        for n in (2, 4, 8, 16, 33, 70):
            dense, sparse = (
                self.outerdraw("gen", "outerplanar", "-n", n, "--count", 40, "-T", to).stdout for to in ("g6", "s6")
            )
            self.assertEqual(self.call("nauty-copyg", "-q", "-s", stdin=dense).stdout, sparse)
            self.assertEqual(self.lines("draw", stdin=dense), self.lines("draw", stdin=sparse))

    def test_neato_renders_dot_as_it_is(self):
        rendered = self.call("neato", "-n", "-Tdot", self.written("dot")).stdout
        pairs = zip(sorted(self.points.values()), sorted(self.positions(rendered)), strict=True)
        shifts = {(round(x - 36 * grid_x), round(y - 36 * grid_y)) for (grid_x, grid_y), (x, y) in pairs}
        self.assertEqual(len(shifts), 1)
        picture = ElementTree.fromstring(self.call("neato", "-n", "-Tsvg", "out.dot").stdout)
        self.assertEqual({text.text for text in picture.findall(".//{*}text")}, set(HOSTILE))
        self.outerdraw("check", "--require", "outerplanar,internally-convex", stdin=rendered)

    def positions(self, dot):
        script = "N { print($.pos); }"
        return [tuple(map(float, line.split(","))) for line in self.call("gvpr", script, stdin=dot).stdout.splitlines()]

    def test_svg_keeps_labels_as_text(self):
        picture = ElementTree.parse(self.written("svg"))
        self.assertEqual({text.text for text in picture.findall(".//{*}g[@class='labels']/{*}text")}, set(HOSTILE))
        self.assertEqual((len(picture.findall(".//{*}polygon")), len(picture.findall(".//{*}line"))), (2, 8))

    def test_svg_says_when_axes_differ(self):
        graph = cycle(range(40))
        self.assertIn("scaled separately", self.outerdraw("draw", "-a", "diameter", "-T", "svg", stdin=graph).stdout)
        self.assertNotIn(
            "scaled", self.outerdraw("draw", "-a", "diameter", "-T", "svg", "--equal-axes", stdin=graph).stdout
        )


if __name__ == "__main__":
    unittest.main()
