"""Calls that would lose a file, and inputs that would be judged as something that they are not."""

import json
import re
import unittest

from common import OUTERDRAW, CommandTest

PLANAR = ["check", "--require", "planar"]


def json_drawing(node="", edge=""):
    return f'{{"nodes": [{{"id": 1, "x": 0, "y": 0}}, {{"id": 2, "x": 4, "y": 0{node}}}], ' + (
        f'"edges": [{{"source": 1, "target": 2{edge}}}]}}'
    )


def gml_drawing(node="", edge=""):
    return f"graph [ node [ id 1 x 0 y 0 ] node [ id 2 x 4 y 0 {node} ] edge [ source 1 target 2 {edge} ] ]"


def graphml_drawing(node="", edge=""):
    keys = "".join(f'<key id="k{name}" attr.name="{name}"/>' for name in "xyZ")
    points = [f'<data key="kx">{x}</data><data key="ky">0</data>' for x in (0, 4)]
    nodes = f'<node id="1">{points[0]}</node><node id="2">{points[1]}{node}</node>'
    return f'<graphml>{keys}<graph>{nodes}<edge source="1" target="2">{edge}</edge></graph></graphml>'


class LostFiles(CommandTest):
    def test_no_option_takes_an_empty_value(self):
        mine = self.file("mine.edges", "a b\n")
        tried = 0
        # From 2.7 on, CLI11 first complains of an option that is missing.
        needs = {"draw": ["--polish"], "explain": ["--polish"], "gen": ["-n", 5], "--repeat": ["--graphs", mine]}
        for subcommand in ("draw", "check", "recognize", "gen", "campaign", "crosscheck", "explain"):
            listed = self.outerdraw(subcommand, "-h").stdout
            for option in re.findall(r"^ {2,12}(?:-\w, *)?(--[\w-]+) [A-Z]{3}", listed, re.M):
                count = {"--root": 2, "--gates": 4, "--slopes": 2, "--shard": 2}.get(option, 1)
                needed = needs.get(subcommand) or needs.get(option, [])
                for words in ([option + "=", *[""] * (count - 1)], [option, *[""] * count]):
                    self.refused(f"{option}: the value is empty", subcommand, *needed, *words, mine)
                tried += 1
        self.assertGreater(tried, 90)
        self.refused("the value is empty", "check", "--require", ",", mine)
        self.assertEqual([(path.name, path.read_text()) for path in self.folder.iterdir()], [(mine.name, "a b\n")])

    def test_a_trace_gets_a_file_of_its_own(self):
        mine = self.file("mine.edges", "a b\n")
        (self.folder / "link").symlink_to(mine)
        for subcommand in ("draw", "explain"):
            self.refused("would overwrite", subcommand, mine, "--trace", "link")
            self.refused("would overwrite", subcommand, mine, "--trace", "./new", "-o", "new")
        self.assertEqual(mine.read_text(), "a b\n")

    def test_save_replaces_only_what_it_has_saved(self):
        for name, search in (("one", ["crosscheck", "--", "false"]), ("two", ["campaign", "--as-printed", "step3"])):
            (self.folder / name).mkdir()
            mine = self.file(f"{name}/drawing.json", "mine")
            words = [search[0], "--save", name, *search[1:]]
            self.refused("drawing.json, which no earlier run saved", *words)
            self.assertEqual(mine.read_text(), "mine")
            kept = mine.rename(self.folder / "kept")
            for _ in range(2):
                self.refused("saved in", *words, status=1)
            (self.folder / name / "counterexample.svg").unlink()
            (self.folder / name / "counterexample.svg").symlink_to(kept)
            self.refused("which no earlier run saved", *words)

    def test_json_gets_no_name_of_a_picture(self):
        for name in ("x.jpeg", "x.PNG", "x.Pdf", "x.gif", "x.webp"):
            self.refused("does not write", "draw", "-o", name, stdin="a b\n")
        self.assertEqual(list(self.folder.iterdir()), [])


class Geometry(CommandTest):
    def test_points_on_an_edge_get_a_note_under_any_name(self):
        lists = ("[[0, 2], [4, 2]]", "[2, 2.5]", '"M0,0 C1,1 2,2 4,0"', '[{"mid": {"x": 2, "y": 2}}]', '"2,2"')
        bent = [json_drawing(edge=f', "via": {value}') for value in lists]
        bent += [gml_drawing(edge=edge) for edge in ("via 2 via 2", 'via "0 2 4 2"', "L [ point [ x 2 y 2 ] ]")]
        bent += [graphml_drawing(edge=f'<data key="k">{text}</data>') for text in ("0 2 4 2", '<P x="2" y="2"/>')]
        bent.append('graph { a [pos="0,0"]; b [pos="4,0"]; a -- b [pos="e,4,0 0,0 1,1 2,1 3,1"] }')
        for text in bent:
            self.assertIn("bends and splines are ignored", self.outerdraw(*PLANAR, stdin=text).stderr, text)
        plain = [json_drawing(edge=', "weight": 2, "key": 0, "label": "Route 66 to 101", "day": "2020-01-02"')]
        plain += [gml_drawing(edge="weight 2 width 3 LabelGraphics [ x 1 y 1 ]")]
        plain += [graphml_drawing(edge='<data key="w">2</data><data key="v">3<EdgeLabel x="1" y="1"/></data>')]
        for text in plain:
            self.assertEqual(self.outerdraw(*PLANAR, stdin=text).stderr, "", text)

    def test_a_third_coordinate_must_be_constant(self):
        fields = {json_drawing: ', "z": {}', gml_drawing: "z {}", graphml_drawing: '<data key="kZ">{}</data>'}
        for make, field in fields.items():
            self.refused("third coordinate varies", *PLANAR, stdin=make(node=field.format(7)))
            self.outerdraw(*PLANAR, stdin=make(node=field.format("0.0")))
            self.outerdraw("draw", stdin=make(node=field.format(7)))
        listed = "graph [ node [ id 1 pos 0 pos 0 pos 1 ] node [ id 2 pos 1 pos 0 pos 2 ] ]"
        self.refused("third coordinate varies", *PLANAR, stdin=listed)

    def test_what_numpy_and_networkx_write_is_read(self):
        text = "graph [ node [ id 1 pos 0.0 pos 1 ] node [ id 2 pos 3 pos 2.0 ] ]"
        self.assertEqual(self.json(*PLANAR, "--json", stdin=text)["area"], 8)
        graph = self.file("graph.edges", "2 1\n1 0\n")
        for rows in ("0,0\n4,0\n2,0\n", "0.0e+00 0.0e+00\n4.0e+00 0.0e+00\n2.0e+00 0.0e+00\n", "y,x\n0,0\n0,4\n0,2\n"):
            done = self.outerdraw(*PLANAR, "--graph", graph, stdin=rows, status=1)
            self.assertIn("vertex 2 at (2, 0)", done.stdout)
            self.assertIn("row i, from 0, is vertex i", done.stderr)
        self.refused(':2: the coordinate "nan"', *PLANAR, "--graph", graph, stdin="0,0\n4,nan\n2,0\n")

    def test_what_was_found_instead_is_named(self):
        for text, found in (
            ('{"nodes": [{"id": 1, "position": {"x": 0, "y": 0}}], "edges": []}', '"position"'),
            ('{"children": [{"id": "a", "x": 0}], "edges": [{"source": "a", "target": "b"}]}', '"children"'),
            ('{"edges": [{"sources": [1], "targets": [2]}]}', '"sources", "targets"'),
            ('{"nodes": [{"key": "a"}], "edges": [["a", "a"]]}', '"key"'),
            ('{"points": [[0, 0]]}', '"points"'),
            ("graph [ node [ id 1 Latitude 3 Longitude 4 ] ]", '"Latitude", "Longitude"'),
            ('<graphml><graph><node id="a"><data key="Box"/></node></graph></graphml>', '"Box"'),
            ('graph { a [place="1,2"] }', '"place"'),
            ("N=1\n1: 0\n<Other>\n", '"<Other>"'),
        ):
            self.refused("found instead: " + found, *PLANAR, stdin=text)
        self.refused('found instead: "0.0"', *PLANAR, "--graph", self.file("g.csv", "0.0,1.0\n"), stdin="0 0 0\n")


class Texts(CommandTest):
    def counts(self, text, *words):
        answer = self.json("recognize", "--json", *words, stdin=text, status=None)
        return answer["n"], answer["m"]

    def test_other_things_do_not_pass_for_edge_lists(self):
        for text, name in (
            ("# STOCKHOLM 1.0\nseq GGAACC\n//\n", "Stockholm"),
            ("CLUSTAL W (1.83)\n\nseq GGAACC\n", "Clustal"),
            ("0 1 1 2 2 0\n", "flat list"),
            ("a,b,c,d\n", "flat list"),
            ("p q\nr s\nfrom to\nt u\n", "looks like a header"),
            ("7,8\nsource,target\n1,2\n", "looks like a header"),
        ):
            self.refused(name, "recognize", stdin=text)
        for text, doubt in (
            ("[(0.5, 1), (0.5, 2), (3, 2)]", "points"),
            ("{-1, 4}, {4, 4}, {2, 0}", "points"),
            ("0.5,1\n0.5,2.5\n", "points"),
            ("0\n1\n1\n2\n", "flat list"),
            ("source,target\na,b\nsource,target\nb,c\n", ":3: this row looks like a header"),
        ):
            self.assertIn(doubt, self.outerdraw("recognize", stdin=text).stderr, text)
        self.assertEqual(self.counts("p q\nr s\nfrom to\nt u\n", "--header", "no"), (8, 4))
        self.assertEqual(self.counts("Title,Roads\nYear,MMXX\nsource,target\n1,2\n"), (2, 1))

    def test_weighted_edges_under_the_extension_of_dimacs(self):
        for text in ("1 2 5\n2 4 7\n", "a b 5\nb c 7\n"):
            self.assertEqual(self.counts("", self.file("weighted.col", text)), (3, 2))
        self.refused("DIMACS begins with", "recognize", self.file("headless.col", "e 1 2\ne 3 4\n"))

    def test_a_bare_plus_breaks_the_backbone_and_a_run_does_not(self):
        self.assertEqual(self.counts("((.+.))\n"), (6, 6))
        self.assertEqual(self.counts("++.++.++.++\n"), (11, 10))

    def test_a_label_in_gml_holds_quoted_words(self):
        for label in ('the "big" one', 'a "big red" one', 'say "big red car"', '"x"'):
            text = f'graph [ node [ id 1 label {json.dumps(label)} ] node [ id 2 label "b" ] ]'
            self.assertEqual(self.json("draw", stdin=text)["nodes"][0]["id"], label)

    def test_any_order_of_one_vertex(self):
        self.assertEqual(self.call(OUTERDRAW, "draw", "--order", "any", "-T", "xy", stdin="7\n").stdout, "7 0 0\n")


if __name__ == "__main__":
    unittest.main()
