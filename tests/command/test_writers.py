"""The programs that read what outerdraw writes."""

import csv
import json
import unittest
from xml.etree import ElementTree

import igraph
import networkx as nx
from common import HOSTILE, CommandTest, cycle

BARE = ["=1+1", "New-York", "Åsa", "O'Hara", "a/b", "@home", "-x"]


def pairs(edges):
    return {frozenset(edge) for edge in edges}


class Tables(CommandTest):
    def written(self, ids, extension):
        notes = self.outerdraw("draw", "-o", f"out.{extension}", stdin=cycle(ids)).stderr
        back = self.json("draw", f"out.{extension}")["edges"]
        self.assertEqual(pairs(edge.values() for edge in back), pairs(nx.cycle_graph(ids).edges))
        return self.folder / f"out.{extension}", notes

    def test_networkx_and_igraph_read_the_same_ids_from_an_edge_list(self):
        path, notes = self.written(BARE, "edges")
        self.assertEqual((pairs(nx.read_edgelist(path).edges), notes), (pairs(nx.cycle_graph(BARE).edges), ""))
        self.assertEqual(igraph.Graph.Read_Ncol(str(path)).vs["name"], BARE)
        for ids in (["source", "target", "x"], ["a,b", "c,d", "e,f"], ["(a", "--", "b:"], ["1.0", 1, 2]):
            self.assertEqual(set(nx.read_edgelist(self.written(ids, "edges")[0])), set(map(str, ids)))
        self.assertIn("will not survive", self.written(HOSTILE, "edges")[1])

    def test_no_cell_is_a_formula_and_no_row_a_comment(self):
        ids = [*BARE, *HOSTILE, "'=quoted", "#tag", "source", -5]
        for extension, delimiter in (("csv", ","), ("tsv", "\t")):
            path, notes = self.written(ids, extension)
            with path.open(newline="") as table:
                cells = [row["source"] for row in csv.DictReader(table, delimiter=delimiter)]
            guarded = ["=1+1", "@home", "-x", "'=quoted"]
            self.assertEqual(cells, [f"'{v}" if v in guarded else str(v) for v in ids])
            self.assertIn("formulas", notes)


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
        pairs = zip(sorted(self.points.values()), sorted(self.positions(rendered)))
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

    def test_networkx_loads_json_as_a_simple_graph(self):
        data = json.loads(self.written("json").read_text())
        graph = nx.node_link_graph({**data, "links": data["edges"]})
        self.assertEqual((type(graph), list(graph), graph.size()), (nx.Graph, HOSTILE, 8))

    def test_igraph_reads_graphml_and_gml(self):
        graphml = igraph.Graph.Read_GraphML(str(self.written("graphml")))
        self.assertEqual(list(zip(graphml.vs["x"], graphml.vs["y"])), list(self.points.values()))
        gml = igraph.Graph.Read_GML(str(self.written("gml")))
        self.assertEqual((gml.get_edgelist(), gml.is_directed()), (graphml.get_edgelist(), False))


if __name__ == "__main__":
    unittest.main()
