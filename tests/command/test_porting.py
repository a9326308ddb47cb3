"""--port, and the first step at which a port differs."""

import json
import unittest
from xml.etree import ElementTree

from common import OUTERDRAW, CommandTest, cycle
from test_ports import SEEDS, port

STACKING = {"level", "case1", "case2"}
# The steps that a slip is in. With "=", it leaves every drawing right, or nearly every one, and so needs --equal.
SLIPS = {
    2: {
        "=the leftmost path": {"path"},
        "=only the left subtrees count": {"path"},
        "=the heaviest child": {"path"},
        "=P_t for V_t": {"levels"},
        "=always level 2": {"levels"},
        "=the smallest of all levels": {"levels"},
        "=the n of the whole graph": {"levels"},
        "=k up to 4 roots": {"levels"},
        "=k below the root": {"levels"},
        "lemma 5: a gap between subgraphs": STACKING,
        "lemma 5: v is not further right": STACKING,
        "lemma 5: two rows up": STACKING,
        "step 1: e*_t is two high": {"case2-step1"},
        "step 1: only mirrored": {"case2-step1"},
        "step 1: upper parts are wider": {"case2-step1"},
        "step 2: the stack starts too low": {"case2-step2"},
        "step 2: turned inwards": {"case2-step2"},
        "step 2: above the last vertex": {"case2-step2"},
        "=step 2: above e*_t": {"case2-step2"},
        "step 2: left of P_t": {"case2-step2"},
        "step 3: one column further": {"case2-step3"},
        "step 3: not past the turn": {"case2-step3"},
        "step 3: as printed": {"case2-step3"},
    },
    12: {
        "straight side": {"slanted-face"},
        "lemma 9: bent twice as much": {"slanted-face"},
        "=lemma 9: v_h is one further": {"slanted-face"},
        "=lemma 10: C_2 starts as C_1": {"gate-face"},
        "lemma 10: C_2 starts upright": {"gate-face"},
        "lemma 10: C_2 is not mirrored": {"gate-face"},
        "lemma 10: the gate is at M": {"gate-face"},
        "gate leans": {"gate-face"},
        "gate is not shifted": {"block"},
        "lemma 11: the gate passes each face": {"block"},
        "lemma 11: flipped around y = 0": {"block"},
        "mirrored": {"block", "blocks"},
        "moved to the origin": {"block", "blocks"},
    },
    15: {
        "lemma 17: no pairs": {"no-triangles"},
        "lemma 17: a merged triangle goes on": {"no-triangles"},
        "top, even: copies backwards": {"top-even"},
        "top, odd: the double segment comes last": {"top-odd"},
        "side, even: the given segment comes last": {"side-even"},
        "side, odd: s_last for s_1": {"side-odd-one"},
        "side, odd: z2 before z1": {"side-odd-two"},
    },
}
LEGAL = [
    (2, "the last small level", "levels"),
    (2, "the rightmost of equal paths", "path"),
    (12, "the other last edge", "fans"),
    (12, "the gate also moves left", "block"),
    (15, "lemma 17: the last neighbour", "no-triangles"),
]


class FirstDifference(CommandTest):
    def failure(self, theorem, slip, *options):
        words = ["--json", "--port", f"theorem{theorem}", *options, *port(theorem, slip)]
        return self.json("crosscheck", *words, status=1)["failure"]

    def test_nine_slips_in_ten_are_named_and_the_others_are_doubted(self):
        for seed in SEEDS:
            missed = []
            for theorem, slips in SLIPS.items():
                for slip, steps in slips.items():
                    options = ["--seed", seed, "--max-shrinks", 2000, *["--equal"] * slip.startswith("=")]
                    first = self.failure(theorem, slip.lstrip("="), *options)["first_difference"]
                    self.assertTrue(not first["legal_choice"] or "heavy path" in first["explanation"], slip)
                    if first["name"] not in steps:
                        missed.append((slip, first["name"]))
                        self.assertTrue(steps & {doubt["name"] for doubt in first["doubts"]}, (slip, first))
            self.assertLessEqual(10 * len(missed), sum(map(len, SLIPS.values())), missed)

    def test_a_level_on_another_path_leaves_the_path_in_doubt(self):
        first = self.failure(2, "the heaviest child", "--equal", "--seed", 3, "--max-shrinks", 2000)["first_difference"]
        self.assertIn("path", [step["name"] for step in (first, *first["doubts"])])

    def test_a_legal_choice_is_not_called_the_fault(self):
        for theorem, variant, step in LEGAL:
            with self.subTest(variant):
                first = self.failure(theorem, variant, "--equal")["first_difference"]
                self.assertEqual((first["name"], first["legal_choice"], first["doubts"]), (step, True, []))

    def test_a_legal_choice_is_known_on_large_graphs_too(self):
        for theorem, variant, _ in LEGAL:
            family = "outerpath" if theorem == 12 else "grammar"
            self.call("sh", "-c", f'"$0" gen {family} -n 60 --count 25 > graphs.jsonl', OUTERDRAW)
            log = ["--", "sh", "-c", '"$@" | tee drawings.jsonl', "sh", *port(theorem, variant)[2:]]
            options = ["--port", f"theorem{theorem}", "--graphs", "graphs.jsonl", "--persistent", "-j1"]
            self.outerdraw("crosscheck", *options, *log)
            done = self.outerdraw("check", "--port", f"theorem{theorem}", "--equal", "drawings.jsonl", status=1)
            reports = [report for report in map(json.loads, done.stdout.splitlines()) if not report["ok"]]
            self.assertEqual({report["first_difference"]["legal_choice"] for report in reports}, {True}, variant)

    def test_the_report_has_the_choices_the_vertices_and_both_drawings(self):
        failure = self.failure(2, "step 3: as printed", "--save", "found")
        first = failure["first_difference"]
        self.assertEqual((first["statement"], first["values"]["t"], first["values"]["k"]), ("Lemma 7, Step 3", 2, 3))
        self.assertLessEqual({"path", "transition"}, set(first["marks"]))
        at = {node["id"]: [node["x"], node["y"]] for node in failure["drawing"]["nodes"]}
        (moved,) = first["elsewhere"]
        self.assertTrue(moved["at"] == at[moved["id"]] != moved["expected"])
        picture = ElementTree.parse(self.folder / "found/counterexample.svg")
        self.assertEqual(len(picture.findall("{*}g[@class='vertices']/{*}circle")), 2 * len(at))
        self.assertEqual(len(picture.findall("{*}g[@class='violation']/{*}circle")), 2)
        self.assertIn("step case2-step3 (Lemma 7, Step 3)", self.call("found/replay.sh", status=1).stdout)
        checked = self.json("check", "--port", "theorem2", "--json", "found/drawing.json", status=1)
        self.assertEqual(checked["first_difference"], first)
        self.assertEqual(self.failure(15, "top, even: copies backwards")["first_difference"]["intervals"][0], [1, 1])

    def test_check_compares_one_drawing(self):
        ours = self.json("draw", stdin=cycle(range(5)))
        self.outerdraw("check", "--port", "theorem2", "--equal", stdin=json.dumps(ours))
        for node in ours["nodes"]:
            node["y"] *= -1
        text = self.outerdraw("check", "--port", "theorem2", stdin=json.dumps(ours), status=1).stdout
        self.assertIn("a mirror image of ours", text)
        self.refused("theorem to port", "check", "--port", "theorem3", stdin=json.dumps(ours))


class Ports(CommandTest):
    def test_the_right_ports_pass_and_equal_ours(self):
        for theorem in SLIPS:
            options = ["--json", "--port", f"theorem{theorem}", "--equal", "--max-n", 40, "--cases", 400]
            self.assertGreater(self.json("crosscheck", *options, *port(theorem))["passed"], 400)

    def test_ports_with_crossings_are_sent_crossings(self):
        for name, algorithm in (("theorem18", "diameter"), ("corollary13", "outerpath")):
            options = ["crosscheck", "--port", name, "--max-n", 20, "--cases", 200, "--persistent", "--"]
            self.outerdraw(*options, OUTERDRAW, "draw", "-a", algorithm, "--crossings")
            self.outerdraw(*options, OUTERDRAW, "draw", "-a", algorithm, status=1)

    def test_the_bound_follows_from_the_required_properties(self):
        options = ["--require", "B1,B2,B3,area", "--cases", 100]
        report = self.json("crosscheck", "--json", *options, *port(12))
        self.assertIn("theorem12", str(report["assumptions"]))
        self.outerdraw("crosscheck", *options, "--bound", "theorem2", *port(12), status=1)
        block = self.json("draw", "-a", "outerpath", stdin=cycle(range(20)))
        unnamed = json.dumps({key: value for key, value in block.items() if key not in ("algorithm", "bound")})
        self.outerdraw("check", "--require", "B1,area", stdin=unnamed)
        self.outerdraw("check", "--require", "area", stdin=unnamed, status=1)


if __name__ == "__main__":
    unittest.main()
