"""Files as other programs write them are read right, or refused; and those of earlier releases open."""

import csv
import gzip
import json
import unittest
from xml.etree import ElementTree

import igraph
import networkx as nx
from common import OUTERDRAW, ROOT, CommandTest

MISREAD = ROOT / "tests/samples/misread"
NEAR_MISSES = ROOT / "tests/samples/near-misses"
EXCHANGE = ROOT / "tests/samples/exchange"
STORED = ROOT / "tests/stored/v1"


def content(drawing):
    edges = {frozenset((str(edge["source"]), str(edge["target"]))) for edge in drawing["edges"]}
    return {str(node["id"]) for node in drawing["nodes"]}, edges


class Misread(CommandTest):
    def expect(self, row, path):
        done = self.outerdraw("recognize", "--json", path, status=None)
        if done.returncode == 2:
            self.assertIn("refuse", row["must"], done.stderr)
            self.assertRegex(done.stderr, rf"{path.name}:\d+: ")
            self.assertIn(row.get("a refusal names", "").lower(), done.stderr.lower())
            return
        answer = json.loads(done.stdout)
        found = [str(answer["n"]), str(answer["m"]), "yes" if answer["outerplanar"] else "no"]
        if "warn" not in row["must"] or "note: " not in done.stderr:
            self.assertEqual(found, [row["vertices"], row["edges"], row["outerplanar"]])

    def test_each_file_with_any_name_encoding_and_line_end(self):
        rows = []
        for folder in (MISREAD, NEAR_MISSES):
            with (folder / "EXPECTED.tsv").open() as table:
                rows += [(folder / row["file"], row) for row in csv.DictReader(table, delimiter="\t")]
        self.assertEqual(len(rows), 79 + 23)
        for path, row in rows:
            data = path.read_bytes()
            spellings = [data] if path.suffix == ".gz" else [data, gzip.compress(data)]
            if path.suffix not in (".xlsx", ".gz", ".bz2", ".pc"):
                text = data.decode()
                spellings += [text.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-32-be")]
                spellings += [data.replace(b"\n", end) for end in (b"\r\n", b"\r")] + [data.rstrip(b"\n")]
            with self.subTest(row["file"]):
                self.expect(row, path)
            for number, spelling in enumerate(spellings):
                with self.subTest(row["file"], spelling=number):
                    self.expect(row, self.file("unnamed", spelling))

    def test_the_options_that_notes_and_refusals_name(self):
        for name, options, size in (
            ("first-line-nm.txt", ["--counts"], (5, 6)),
            ("first-line-n.txt", ["--counts"], (5, 6)),
            ("sedgewick.txt", ["--counts"], (5, 6)),
            ("hash-names.edges", ["--comments", "no"], (4, 6)),
            ("hashtags.csv", ["--comments", "yes"], (2, 1)),
            ("cyto.sif", ["--columns", "1,3"], (4, 6)),
            ("pandas-index-ab.csv", ["--columns", "b,a"], (5, 6)),
            ("pandas-index-01.csv", ["--columns", "0,1"], (5, 6)),
            ("gephi-adjlist.csv", ["-f", "adjlist"], (4, 6)),
        ):
            answer = self.json("recognize", "--json", MISREAD / name, *options, status=None)
            self.assertEqual((answer["n"], answer["m"]), size, name)

    def test_what_networkx_and_igraph_write(self):
        for graph in (nx.ladder_graph(5), nx.path_graph(4), nx.cycle_graph(3), nx.star_graph(4)):
            edges = [{"source": u, "target": v} for u, v in graph.edges]
            expected = content({"nodes": [{"id": v} for v in graph], "edges": edges})
            other = igraph.Graph(list(graph.edges))
            for write in (
                lambda path, graph=graph: nx.write_adjlist(graph, path),
                lambda path, graph=graph: nx.write_adjlist(graph, path, delimiter=","),
                lambda path, graph=graph: nx.write_edgelist(graph, path + ".gz") or self.call("mv", path + ".gz", path),
                lambda _, graph=graph: self.file("graph", repr(graph.edges)),
                other.write_adjacency,
                other.write_edgelist,
                other.write_gml,
            ):
                write(str(self.folder / "graph"))
                self.assertEqual(content(self.json("draw", "graph")), expected)

    def test_planar_code_from_nauty_is_a_stream(self):
        for n, count in ((7, 40), (300, 3)):
            self.outerdraw("gen", "connected", "-n", n, "--count", count, "-o", "graphs.s6")
            self.call("nauty-planarg", "-q", "-p", "graphs.s6", "graphs.pc")
            for ours, theirs in zip(self.lines("draw", "graphs.s6"), self.lines("draw", "graphs.pc")):
                shifted = {frozenset(str(int(v) + 1) for v in edge) for edge in content(ours)[1]}
                self.assertEqual(content(theirs)[1], shifted)


class NearMisses(CommandTest):
    def test_an_extension_commits_the_text(self):
        for name, text, words in (
            ("k4.col", "e 1 2\ne 1 3\ne 1 4\ne 2 3\ne 2 4\ne 3 4\n", "DIMACS begins with"),
            ("x.dbn", "GGAC\n(?.)\n", "expected a structure"),
            ("x.gml", "0 1\n1 2\n", "fits edges, so give -f edges"),
            ("x.graphml", "graph { a -- b }", "give -f dot"),
            ("x.nwk", "((a,b),(c,d));", "Newick"),
        ):
            self.refused(words, "recognize", self.file(name, text))
        for name in ("x.col", "x.mtx", "x.dbn"):
            done = self.outerdraw("recognize", self.file(name, "0 1\n1 2\n"))
            self.assertRegex(done.stderr + done.stdout, "fits edges, and is read as that\n3 vertices")

    def test_a_pseudoknot_is_a_no_with_its_way_out(self):
        for structure, way_out in (
            ("(..[..)..]", ["--crossings"]),
            ("([[)]]", ["--crossings", "--order", "any"]),
            ("((..[[..))..]]", None),
        ):
            words = " ".join(way_out) + " draws it" if way_out else "by dots"
            self.assertRegex(self.outerdraw("draw", stdin=structure, status=1).stderr, f"a pseudoknot: .*{words}")
            if way_out:
                self.outerdraw("draw", *way_out, stdin=structure)
        self.refused("outer_order is no", "draw", "--order", "1,3,2,4", stdin="(..)")

    def test_tables_of_points(self):
        square = ["--graph", NEAR_MISSES / "square.edges", "--json", "--require", "convex"]
        for name, size in (("points-decimal-comma.csv", (3.5, 3.5)), ("points-title.csv", (4, 3))):
            report = self.json("check", NEAR_MISSES / name, *square)
            self.assertEqual((report["width"], report["height"]), size)
        for text in ("0 0 0\n9 1 1\n", "0 0 0\n1 x 1\n", "0;0;0\n1;1,5;2.5\n"):
            refusal = self.outerdraw("check", *square, stdin=text, status=2).stderr
            self.assertRegex(refusal, "(?m)^outerdraw: <stdin>:2: ")
        drawing = self.file("d.json", '{"nodes": [{"id": 0, "x": 1, "y": 1}, {"id": 1}],\n"edges": []}')
        self.assertEqual(self.outerdraw("check", drawing, status=2).stderr.count("d.json"), 1)

    def test_a_name_that_misleads_gets_a_note(self):
        for words, name, misleads in (
            (["draw"], "x.gexf", True),
            (["draw"], "x.svg.gz", True),
            (["draw"], "x.gv", False),
            (["draw", "-T", "json"], "x.gexf", False),
            (["recognize"], "x.svg", True),
            (["recognize"], "x.txt", False),
            (["recognize"], "x.json", False),
            (["explain"], "x.svg", False),
            (["explain"], "x.png", True),
            (["gen", "path", "-n", 3], "x.net", True),
            (["crosscheck", "--cases", 1, OUTERDRAW, "draw"], "x.json", True),
        ):
            errors = self.outerdraw(words[0], "-o", name, *words[1:], stdin="a b\n").stderr
            self.assertEqual("whatever its name says" in errors, misleads, words)

    def test_crossings_are_counted_listed_and_ringed(self):
        def clique(n):
            nodes = [{"id": i, "x": i, "y": i * i} for i in range(n)]
            return json.dumps({"nodes": nodes, "edges": [[i, j] for j in range(n) for i in range(j)]})

        for n, count, complete in ((3, 0, True), (4, 1, True), (7, 35, True), (40, 91390, True), (200, None, False)):
            found = self.json("check", "--json", stdin=clique(n), status=None)["crossings"]
            self.assertEqual(found["complete"], complete)
            self.assertIn(count, (None, found["count"]))
            self.assertEqual(len(found["pairs"]), min(found["count"], 10000))
            self.assertTrue(all(a < c < b < d for (a, b), (c, d) in map(sorted, found["pairs"])))
        self.assertIn("\n35 crossings\n", self.outerdraw("check", "-o", "x.svg", stdin=clique(7), status=1).stdout)
        self.assertEqual(len(ElementTree.parse(self.folder / "x.svg").find("{*}g[@class='crossings']")), 35)


class Exchange(CommandTest):
    def ids(self, name, *options):
        return [node["id"] for node in self.json("draw", EXCHANGE / name, *options)["nodes"]]

    def test_ids_survive(self):
        self.assertEqual(self.ids("entities.gml"), ["München", "Köln"])
        self.assertEqual(self.ids("hebrew.edges", "--encoding", "CP1255"), ["a", "b", "\u05d0\u05d1"])
        self.assertEqual(self.ids("utf32-nobom.edges"), ["a", "b", "c"])
        self.refused("starts with %", "draw", EXCHANGE / "percent.dot")

    def test_coordinates_mean_what_their_program_meant(self):
        self.outerdraw("check", EXCHANGE / "mixed.graphml", "--require", "outerplanar,internally-convex")
        self.outerdraw("check", EXCHANGE / "yed.graphml", "--order", "n0,n1,n2")
        self.assertIn(">top</text>", self.outerdraw("draw", EXCHANGE / "yed.graphml", "-T", "svg").stdout)
        triangle = "".join(
            f"node [ id {i} graphics [ x {x} y {y} ] ]" for i, (x, y) in enumerate([(1, 0), (0, 1), (2, 1)])
        )
        triangle = (
            f"graph [ {triangle} edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 0 ] ]"
        )
        self.outerdraw("check", "--order", "ids", stdin=f'Creator "yFiles"\n{triangle}')
        self.outerdraw("check", "--order", "ids", stdin=triangle, status=1)
        self.outerdraw("check", EXCHANGE / "pos3d.dot")
        self.refused("three-dimensional", "check", stdin='graph{a[pos="0,0,0"];b[pos="1,0,1"]}')
        self.refused("three-dimensional", "check", stdin='{"nodes": [{"pos": [0, 0, 0]}, {"pos": [1, 0, 1]}]}')
        self.assertIn("splines are ignored", self.outerdraw("check", EXCHANGE / "laid.dot", status=1).stderr)

    def test_tables_of_coordinates_go_by_their_header(self):
        square = ["--graph", EXCHANGE / "sq.edges", "--order", "ids"]
        self.assertIn("cross", self.outerdraw("check", EXCHANGE / "gephi-nodes.csv", *square, status=1).stdout)
        self.outerdraw("check", EXCHANGE / "pandas-pos.csv", *square)
        self.outerdraw("check", *square, stdin="y,x,id\n0,0,0\n0,2,1\n2,2,2\n2,0,3\n")
        self.outerdraw("check", *square, stdin='"x" "y"\n"0" 0 0\n"1" 2 0\n"2" 2 2\n"3" 0 2\n')
        self.refused("three-dimensional", "check", *square, stdin="id,x,y,z\n0,0,0,0\n1,2,0,0\n2,2,2,1\n3,0,2,0\n")
        self.refused("coordinates", "recognize", EXCHANGE / "gephi-nodes.csv")


class Stored(CommandTest):
    def test_files_of_format_version_1_are_the_same_graph(self):
        for name in ("awkward", "numbers", "words"):
            drawing = json.loads((STORED / f"{name}.json").read_text())
            for extension in ("json", "edges", "csv", "tsv", "dot", "graphml", "gml"):
                path = STORED / f"{name}.{extension}"
                for source in (path, self.file("unnamed", path.read_bytes())):
                    self.assertEqual(content(self.json("draw", source)), content(drawing), path.name)
                    self.outerdraw("check", STORED / f"{name}.xy", "--graph", source)
                if extension in ("json", "dot", "graphml", "gml"):
                    self.outerdraw("check", path, "--order-file", self.order_file(drawing))
            number = {node["id"]: str(i) for i, node in enumerate(drawing["nodes"])}
            numbered = {frozenset((number[edge["source"]], number[edge["target"]])) for edge in drawing["edges"]}
            for extension in ("g6", "s6"):
                self.assertEqual(
                    content(self.json("draw", STORED / f"{name}.{extension}")), (set(number.values()), numbered)
                )

    def order_file(self, drawing):
        return self.file("order", "\n".join('"' + str(v).replace('"', '""') + '"' for v in drawing["outer_order"]))


if __name__ == "__main__":
    unittest.main()
