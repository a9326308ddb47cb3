"""Files as programs and spreadsheets save them are read right, get a note, or are refused by their real cause."""

import json
import random
import sys
import unittest

from common import CommandTest

POINTS = "0 0\n7 0\n7 2\n3 2\n0 5\n"
SIDES = "0 1\n1 2\n2 3\n3 4\n4 0\n"
DECIMALS = "0.5 0.5\n7.5 1.5\n7.5 2.5\n3.5 2.5\n0.5 5.5\n"
NUMBERED = "".join(f"{v} {point}\n" for v, point in enumerate(POINTS.splitlines()))
ON_THE_EDGE_IN_DOUBLES = [(6.1, 4.9), (2.0, 8.8), ((6.1 + 2.0) / 2, (4.9 + 8.8) / 2)]


def drawing(points, edge=None):
    nodes = [{"id": v, "x": x, "y": y} for v, (x, y) in enumerate(points)]
    return json.dumps({"nodes": nodes, "edges": [{"source": 0, "target": 1, **(edge or {})}]})


class AsSaved(CommandTest):
    def read(self, text, *options):
        done = self.outerdraw("recognize", *options, stdin=text, status=None)
        return done.stdout.split("\n")[0], done.stderr

    def test_several_blocks_are_no_edge_list(self):
        numbered_sides = "".join(f"{i} {side}\n" for i, side in enumerate(SIDES.splitlines()))
        for text in (
            f"5 5\n{POINTS}{SIDES}",
            f"5 5\n{SIDES}{POINTS}",
            f"5\n{DECIMALS}{SIDES}",
            f"5\n{POINTS}5\n{SIDES}",
            f"5\n5\n{POINTS}{SIDES}",
            f"5\n0\n1\n2\n3\n4\n5\n{SIDES}",
            f"5 2 0 0\n{NUMBERED}5 0\n{numbered_sides}0\n",
            f"{POINTS}\n{SIDES}",
        ):
            with self.subTest(text):
                self.refused("second section", "recognize", stdin=text)
                self.assertRegex(self.read(text, "-f", "edges")[1], "second section|columns")

    def test_an_edge_list_that_fits_the_counts_by_chance_is_read(self):
        self.assertEqual(self.read("3 2\n4 5\n5 6\n6 7\n0 1\n1 2\n")[0], "8 vertices, 6 edges")

    def test_rows_in_quotes(self):
        for delimiter in ",; \t":
            text = "".join(f'"{side}"\n' for side in SIDES.replace(" ", delimiter).splitlines())
            self.refused("whole rows in quotes", "recognize", stdin=text)
        self.assertIn("in quotes as a whole", self.read('a,b\nb,c\n"c,""d e"""\n')[1])

    def test_the_end_mark_of_dos_is_no_vertex(self):
        for text in (SIDES, SIDES.strip(), "graph { 0--1--2--3--4--0 }", "Dhc\n", "[[0,1],[1,2],[2,3],[3,4],[4,0]]"):
            for end in ("\x1a", "\x1a\x1a", "\x1a\r\n"):
                done = self.outerdraw("recognize", "--json", stdin=text + end)
                self.assertEqual((json.loads(done.stdout)["n"], done.stderr), (5, ""))

    def test_an_id_that_looks_like_a_mark_survives_at_either_end_of_a_table(self):
        for odd in ("x\x1a", "\x1a", "\ufeffx"):
            for edges in ([["a", "b"]], [["a", odd]], [[odd, "a"]]):
                ids = [*dict.fromkeys([*edges[0], odd])]
                for form in ("edges", "csv", "tsv"):
                    with self.subTest(ids=ids, form=form):
                        table = self.outerdraw("draw", "-T", form, stdin=json.dumps({"nodes": ids, "edges": edges}))
                        back = self.json("draw", stdin=table.stdout)
                        self.assertCountEqual([node["id"] for node in back["nodes"]], ids)

    def test_a_first_row_under_a_title_gets_its_note(self):
        self.assertIn(":2: this row is read as an edge", self.read("Who knows whom\nwho,whom\na,b\nb,c\nc,a\n")[1])

    def test_refusals_name_the_form(self):
        for form, text in (
            ("WKT", "MULTIPOINT((0 0),(1 1),(2 0))"),
            ("WKT", "SRID=4326;LINESTRING Z (0 0 0, 1 1 0)"),
            ("METIS", "3 2 11\n5 2 9\n6 1 9 3 8\n7 2 8\n"),
            ("METIS", "3 2 010 2\n5 5 2\n6 6 1 3\n7 7 2\n"),
            ("PACE", "p ocr 1 1 1\n1 2\n"),
            ("d3-force", '{"nodes": [{"id": 1}], "links": [{"source": {"id": 1}, "target": {"id": 1}}]}'),
            ('"links" has an id', '{"nodes": [{"id": 1}], "links": [{"source": 1.5, "target": 1}]}'),
            ("points, as of a polygon", "[[[0, 1], [4, 1], [2, 3]]]"),
            ("R printed", "     x y\n[1,] 0 1\n[2,] 1 2\n"),
        ):
            with self.subTest(text):
                self.refused(form, "recognize", stdin=text)
        printed = "     [,1] [,2]\n[1,]    0    0\n[2,]    1    0\n"
        self.refused("R printed", "check", "--graph", self.file("graph.edges", "0 1\n"), stdin=printed)

    def test_advice_that_is_followed_leads_to_a_note(self):
        self.assertIn("if they are points", self.read("[[[0, 1], [4, 1], [2, 3]]]", "-f", "pairs")[1])
        self.assertIn("METIS", self.read("2 1\n2\n1\n", "-f", "edges")[1])

    def test_geometry_on_an_edge_gets_a_note(self):
        for field in ({"way": "LINESTRING (0 0, 1 3, 4 0)"}, {"geometry": "_p~iF~ps|U_ulLnnqC"}):
            self.assertIn("bends", self.outerdraw("check", stdin=drawing([(0, 0), (4, 0)], field)).stderr)
        table = self.file("roads.csv", 'source,target,shape\n0,1,"LINESTRING (0 0, 1 3, 4 0)"\n')
        self.assertIn("bends", self.outerdraw("check", "--graph", table, stdin="0 0 0\n1 4 0\n").stderr)

    def test_one_of_a_thing_is_singular(self):
        self.assertEqual(self.read("7\n")[0], "1 vertex, 0 edges")
        self.assertEqual(self.read("7 8\n")[0], "2 vertices, 1 edge")


class Doubles(CommandTest):
    def test_the_two_readings_are_told_apart(self):
        words, text = ["check", "--require", "planar"], drawing(ON_THE_EDGE_IN_DOUBLES)
        self.assertRegex(self.outerdraw(*words, stdin=text).stderr, "--doubles.*planar fails")
        self.assertEqual(self.outerdraw(*words, "--doubles", stdin=text, status=1).stderr, "")
        self.assertEqual(self.outerdraw(*words, stdin=drawing([(0.1, 0.1), (2, 2), (3, 1)])).stderr, "")
        self.refused("too large for a double", *words, "--doubles", stdin=text.replace("6.1", "2e308"))

    def test_a_number_is_read_as_python_reads_it(self):
        chance = random.Random(1)
        numbers = [f"{chance.getrandbits(70)}e{chance.randint(-345, 280)}" for _ in range(200)]
        numbers += [
            str(2**53 + 1),
            str(2**53 + 3),
            str(-(2**53) - 1),
            "2.4703282292062328e-324",
            "1.7976931348623158e308",
        ]
        lines = [drawing([("A", 0), (0, 1), ("B", 0)]) for _ in numbers]
        exact = ["{}/{}".format(*float(number).as_integer_ratio()) for number in numbers]
        text = "".join(line.replace('"A"', a).replace("B", b) + "\n" for line, a, b in zip(lines, numbers, exact))
        reports = self.lines("check", "--require", "planar", "--doubles", stdin=text, status=1)
        self.assertEqual([report["violations"][0]["vertices"] for report in reports], [[0, 2]] * len(numbers))

    def test_a_layout_that_is_right_in_doubles_is_not_blamed(self):
        corners = [*ON_THE_EDGE_IN_DOUBLES[::2], ON_THE_EDGE_IN_DOUBLES[1]]
        turn = {1: (0, 0), -1: (10, 10)}
        script = "import json, sys\ng = json.load(sys.stdin)\n"
        script += "for node, (node['x'], node['y']) in zip(g['nodes'], eval(sys.argv[1])): pass\nprint(json.dumps(g))"
        square = self.file("square.edges", "0 1\n1 2\n2 3\n3 0\n")
        words = ["crosscheck", "--graphs", square, "--no-shrink", "--require", "internally-convex"]
        program = ["--", sys.executable, "-c", script]
        said = [self.outerdraw(*words, *program, [*corners, turn[side]], status=None) for side in turn]
        self.assertEqual(sorted(done.returncode for done in said), [0, 1])
        self.assertRegex(max(said, key=lambda done: done.returncode).stdout, "--doubles.*internally-convex holds")
        for side in turn:
            self.outerdraw(*words, "--doubles", *program, [*corners, turn[side]])


if __name__ == "__main__":
    unittest.main()
