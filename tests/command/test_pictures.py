"""No disc or label of a picture hides an edge that is not its own. The SVG is measured as a reader would see it."""

import json
import math
import re
import sys
import unittest
from xml.etree import ElementTree

from common import MANUAL, OUTERDRAW, ROOT, CommandTest


def group(svg, name):
    return next((list(each) for each in ElementTree.fromstring(svg) if each.get("class") == name), [])


def numbers(element, *names):
    return tuple(float(element.get(name)) for name in names)


def distance(p, a, b):
    along = (b[0] - a[0], b[1] - a[1])
    t = min(max(((p[0] - a[0]) * along[0] + (p[1] - a[1]) * along[1]) / math.hypot(*along) ** 2, 0), 1)
    return math.dist(p, (a[0] + t * along[0], a[1] + t * along[1]))


def hidden(svg):
    """The marks that cover an edge which does not end in them. A dot as thin as an edge covers nothing."""
    edges = [(numbers(line, "x1", "y1"), numbers(line, "x2", "y2")) for line in group(svg, "edges")]
    discs = {numbers(disc, "cx", "cy"): float(disc.get("r")) for disc in group(svg, "vertices")}
    found = [c for c, r in discs.items() for e in edges if c not in e and r > max(distance(c, *e), 0.55)]
    plates = [numbers(each, "x", "y", "width") for each in ElementTree.fromstring(svg) if each.get("class") == "plate"]
    for text in group(svg, "labels"):
        x, y = numbers(text, "x", "y")
        if any(r > 5 and math.dist(c, (x, y - 3.5)) < 0.1 for c, r in discs.items()):
            continue
        half = 3 * len(text.text)
        letters = [(x + dx, y - dy) for dx in range(-half, half + 1) for dy in range(8)]
        near = [edge for edge in edges if distance((x, y), *edge) < half + 9]
        if any(abs(left + width / 2 - x) < 0.01 and abs(top + 8.5 - y) < 0.01 for left, top, width in plates):
            own = min(discs, key=lambda c: max(abs(c[0] - x) - 3.5 * len(text.text), abs(c[1] - y + 3.5) - 5))
            near = [edge for edge in near if own not in edge]
        found += [text.text for edge in near if any(distance(p, *edge) < 0.75 for p in letters)]
    return found


class Pictures(CommandTest):
    def picture(self, family, n, seed, *options):
        graph = self.outerdraw("gen", family, "-n", n, "--seed", seed).stdout
        return self.outerdraw("draw", "-T", "svg", *options, stdin=graph).stdout

    def test_no_mark_hides_an_edge(self):
        styles = set()
        for family, n, options in (
            ("outer-1-planar", 24, ["--crossings", "--best"]),
            ("outer-1-planar", 24, ["--crossings"]),
            ("dissection", 60, ["-a", "strict", "--best"]),
            ("triangulation", 40, []),
            ("fan", 450, ["--best"]),
        ):
            for seed in range(1, 4 if n < 100 else 2):
                with self.subTest(family=family, options=options, seed=seed):
                    svg = self.picture(family, n, seed, *options)
                    self.assertEqual(hidden(svg), [])
                    styles.add((bool(group(svg, "labels")), float(group(svg, "vertices")[0].get("r")) > 5))
        self.assertLessEqual({(True, True), (True, False), (False, False)}, styles)

    def test_the_measure_can_fail(self):
        svg = self.picture("fan", 12, 1)
        self.assertNotEqual(hidden(svg.replace(' r="', ' r="5')), [])

    def test_a_near_miss_turns_discs_into_dots(self):
        nodes = [{"id": i, "x": x, "y": y} for i, (x, y) in enumerate([(0, 0), (12, 1), (11, 1), (6, 5)])]
        for edges, is_disc in (([[0, 3]], True), ([[0, 3], [0, 1]], False)):
            self.outerdraw(
                "check", "--require", "grid", "-o", "p.svg", stdin=json.dumps({"nodes": nodes, "edges": edges})
            )
            self.assertEqual(float(group((self.folder / "p.svg").read_text(), "vertices")[2].get("r")) > 5, is_disc)

    def test_crossings_are_ringed_where_they_are_and_faces_are_shaded(self):
        svg = self.picture("outer-1-planar", 30, 5, "--crossings", "--best")
        edges = [(numbers(line, "x1", "y1"), numbers(line, "x2", "y2")) for line in group(svg, "edges")]
        rings = [numbers(ring, "cx", "cy") for ring in group(svg, "crossings")]
        self.assertEqual([sum(distance(ring, *edge) < 0.01 for edge in edges) for ring in rings], [2] * 6)
        # By Euler's formula, with a vertex and two more edges for each crossing.
        self.assertEqual(len(group(svg, "faces")), len(edges) + len(rings) - 30 + 1)

    def test_the_demo_shows_every_label(self):
        svg = self.outerdraw("draw", ROOT / "examples/example.edges", "--best", "-T", "svg").stdout
        self.assertEqual(len(group(svg, "labels")), len(group(svg, "vertices")))

    def test_labels_without_room_are_counted(self):
        svg = self.outerdraw("draw", ROOT / "examples/example.edges", "-T", "svg").stdout
        self.assertIn(f"{70 - len(group(svg, 'labels'))} of the labels had no room", svg)

    def test_a_vertex_of_high_degree_keeps_its_label(self):
        points = [(x, y) for x in range(-3, 4) for y in range(-3, 4) if math.gcd(x, y) == 1]
        for hub in ("the hub", "a hub with a name that is far too long"):
            nodes = [{"id": hub, "x": 0, "y": 0}, *({"id": i, "x": x, "y": y} for i, (x, y) in enumerate(points))]
            star = json.dumps({"nodes": nodes, "edges": [[hub, i] for i in range(len(points))]})
            svg = self.outerdraw("check", "-T", "svg", stdin=star).stdout
            self.assertIn(hub[:3], [label.text[:3] for label in group(svg, "labels")])
            self.assertEqual(hidden(svg), [])
            self.assertIn("fill=white] at", self.outerdraw("check", "-T", "tikz", stdin=star).stdout)

    def test_the_caption_and_the_grid_can_be_left_out(self):
        for options in ([], ["--no-caption"], ["--no-grid"]):
            svg = self.picture("fan", 5, 1, *options)
            self.assertEqual(bool(group(svg, "caption")), "--no-caption" not in options)
            self.assertEqual('d=""' in svg, "--no-grid" in options)
        for form in ("tikz", "ipe"):
            self.assertIn("vertices", self.outerdraw("draw", "-T", form, stdin="a b\n").stdout)
            self.assertNotIn("vertices", self.outerdraw("draw", "-T", form, "--no-caption", stdin="a b\n").stdout)

    def test_long_labels_stay_on_the_page_of_ipe(self):
        ids = [f"{v:m>24}" for v in range(13)]
        cycle = "".join(f"{u} {v}\n" for u, v in zip(ids, ids[1:] + ids[:1]))
        page = self.outerdraw("draw", "-a", "diameter", "-T", "ipe", stdin=cycle).stdout
        labels = re.findall(r'matrix="([\d.]+) 0 0 [\d.]+ ([-\d.]+) [^>]*halign', page)
        self.assertGreater(len(labels), 3)
        for scale, x in labels:
            half = 24 * 3.5 * float(scale) / 2  # A letter of size 5 is given 3.5 points.
            self.assertTrue(half <= float(x) <= 595 - half, x)

    def test_the_figures_of_the_manual_are_what_their_script_draws(self):
        self.call(sys.executable, "-B", ROOT / "scripts/figures.py", OUTERDRAW, self.folder)
        folders = (self.folder, ROOT / "docs/figures")
        drawn, kept = ({file.name: file.read_text() for file in folder.iterdir()} for folder in folders)
        self.assertEqual([name for name in {*drawn, *kept} if drawn.get(name) != kept.get(name)], [])
        manual = "".join(page.read_text() for page in MANUAL)
        self.assertEqual([name for name in kept if f"figures/{name})" not in manual], [])


class Figures(CommandTest):
    def test_tikz_has_the_grids_integers_and_one_scale(self):
        graph = self.outerdraw("gen", "dissection", "-n", 30).stdout
        for algorithm in ("convex", "diameter"):
            tikz = self.outerdraw("draw", "-a", algorithm, "-T", "tikz", stdin=graph).stdout
            nodes = self.json("draw", "-a", algorithm, stdin=graph)["nodes"]
            found = re.findall(r"coordinate \(v(\d+)\) at \((.*), (.*)\);", tikz)
            self.assertEqual(found, [(str(node["id"]), str(node["x"]), str(node["y"])) for node in nodes])
            self.assertEqual(len(re.findall(r"\bx=", tikz)), 1)
        far = {"nodes": [{"id": 0, "x": 0, "y": 0}, {"id": 1, "x": 10**6, "y": 1}], "edges": [[0, 1]]}
        self.assertIn("do not fit TeX's numbers", self.outerdraw("check", "-T", "tikz", stdin=json.dumps(far)).stdout)

    def test_labels_are_text_unless_tex_is_asked_for(self):
        graph = json.dumps([["$v_1$", "b"]])
        for form in ("tikz", "ipe"):
            plain, tex, none = (
                self.outerdraw("draw", "-T", form, *options, stdin=graph).stdout
                for options in ([], ["--tex-labels"], ["--no-labels"])
            )
            self.assertTrue(r"\$v\_1\$" in plain and "$v_1$" in tex and "$" not in none)
        self.assertEqual(group(self.outerdraw("draw", "-T", "svg", "--no-labels", stdin=graph).stdout, "labels"), [])
        self.refused("TikZ or Ipe", "draw", "-T", "svg", "--tex-labels", stdin=graph)

    def test_every_step_is_a_figure_with_its_marks(self):
        graph = self.outerdraw("gen", "outerpath", "-n", 11, "-k", 4).stdout
        for algorithm in ("convex", "outerpath", "diameter"):
            options = ["explain", "-a", algorithm]
            listed = self.outerdraw(*options, "--list", "--trace", "trace.json", stdin=graph).stdout.splitlines()
            steps = json.loads((self.folder / "trace.json").read_text())["steps"]
            self.assertEqual([line.split()[1] for line in listed], [step["name"] for step in steps])
            for number, step in enumerate(steps, 1):
                svg = ElementTree.fromstring(self.outerdraw(*options, "--step", number, stdin=graph).stdout)
                self.assertEqual(len(svg.findall("{*}g[@class='highlight']/*")), sum(map(len, step["marks"].values())))
                self.assertEqual(len(svg.findall("{*}polygon[@class='region']")), "a" in step["values"])
        self.assertIn("last of", self.outerdraw("explain", "-o", "step.svg", stdin=graph).stderr)
        self.assertTrue((self.folder / "step.svg").read_text().startswith("<svg"))
        self.refused("--list shows them", "explain", "--step", "fans", "-o", "step.svg", stdin=graph)
        self.refused("svg, tikz or ipe", "explain", "--step", 1, "-T", "json", stdin=graph)


if __name__ == "__main__":
    unittest.main()
