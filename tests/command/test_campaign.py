"""`outerdraw campaign`: its report, its counterexamples, and its shards."""

import json
import os
import pty
import re
import signal
import subprocess
import time
import unittest
from xml.etree import ElementTree

from common import BUILD, OUTERDRAW, ROOT, CommandTest

OLD_NAME = BUILD / "outerdraw-campaign"
SMALL = ["--count", 120, "--max-n", 40]


def totals(output):
    rows = re.findall(r"total: (\d+) graphs, (\d+) drawings, (\d+) steps, (\d+) invariants", output)
    return [sum(map(int, column)) for column in zip(*rows)]


def rows(report):
    return {row["name"]: row for row in report["properties"]}


class CampaignTest(CommandTest):
    def report(self, *words, **options):
        return self.json("campaign", "--json", *words, **options)

    def interrupted(self, *words, when):
        """Sends Ctrl-C once the terminal shows these words. Returns the report."""
        terminal, other_end = pty.openpty()
        self.addCleanup(os.close, terminal)
        command = [OUTERDRAW, "campaign", "--json", *map(str, words)]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=other_end)
        self.addCleanup(process.kill)
        os.close(other_end)
        shown, start = b"", time.monotonic()
        while when.encode() not in shown and time.monotonic() < start + 300:
            shown += os.read(terminal, 1000)
        process.send_signal(signal.SIGINT)
        output, _ = process.communicate(timeout=300)
        self.assertEqual(process.returncode, -signal.SIGINT)
        return json.loads(output)


class Reports(CampaignTest):
    def test_the_default_is_all_but_the_slow_ones_and_says_so(self):
        listed = [line.split()[0] for line in self.outerdraw("campaign", "--list").stdout.splitlines()]
        self.assertLess({"P1", "P4", "W", "H", "B1", "B3", "T1", "S2", "lemma6", "sweep", "polish"}, set(listed))
        report = self.report(*SMALL, "--seed", 7)
        slow = ("best", "polish", "least", "proved")
        self.assertEqual(list(rows(report)), [name for name in listed if name not in slow])
        self.assertEqual((report["ok"], report["seed"], report["graphs"]), (True, 7, 120))
        self.assertEqual(sum(size["graphs"] for size in report["sizes"]), 120)
        text = self.outerdraw("campaign", *SMALL).stdout
        for words in (
            "best, polish, least and proved, which --property runs",
            "branches missed: ",
            "graphs by vertices: ",
        ):
            self.assertIn(words, text)

    def test_only_the_named_properties_run(self):
        report = self.report(*SMALL, "--property", "S2,B.1")
        self.assertEqual(list(rows(report)), ["B1", "S2"])
        self.assertEqual(rows(report)["B1"], rows(self.report(*SMALL))["B1"])
        self.assertTrue(0 < rows(report)["B1"]["graphs"] < rows(report)["B1"]["checks"])
        self.assertNotIn("case 2 inside case 2", report["missed_branches"])

    def test_a_named_property_that_is_never_checked_is_no_pass(self):
        options = ["--property", "P1,B1", "--family", "tree", *SMALL]
        report = self.report(*options, status=1)
        self.assertEqual((report["ok"], report["unchecked"], "failure" in report), (False, ["B1"], False))
        text = self.outerdraw("campaign", *options, status=1).stdout
        self.assertIn("NO PASS: asked for, but never checked: B1", text)
        suite = ElementTree.fromstring(self.outerdraw("campaign", *options, "--report", "junit", status=1).stdout)[0]
        self.assertEqual([case[0].tag for case in suite], ["system-out", "skipped", "failure"])
        self.assertIn("no graph was of use to: theorem12", self.outerdraw("campaign", *options[2:]).stdout)
        self.outerdraw("campaign", "--exhaustive", 2, status=1)

    def test_the_closest_graph_is_as_close_as_is_said(self):
        for closest in rows(self.report(*SMALL, "--property", "polygon-area"))["polygon-area"]["closest"]:
            made = self.outerdraw("gen", *closest["gen"].split(), "-T", "sparse6").stdout
            self.assertEqual(made.strip(), closest["sparse6"])
            drawing = self.json("draw", "-a", "polygon", "--crossings", "--order", "ids", stdin=made)
            self.assertEqual(drawing[closest["of"]], closest["value"])

    def test_a_property_that_cannot_fail_alone_is_marked(self):
        report = self.report("--count", 400, "--max-n", 30)
        self.assertLess({"H", "theorem2-area", "theorem8", "theorem14"}, set(report["cannot_fail_alone"]))
        self.assertNotIn("height-recurrence", report["cannot_fail_alone"])
        for family, words in (("theorem1", []), ("theorem8", ["-k", 30]), ("theorem14", ["-d", 31])):
            self.outerdraw("gen", family, "-n", 200, *words, "-o", "large.json")
            self.assertEqual(self.report("--property", family, "--graphs", "large.json")["cannot_fail_alone"], [])
        self.assertEqual(self.report("--property", "theorem14", "--family", "cycle", *SMALL, status=1)["graphs"], 120)

    def test_a_long_campaign_climbs_and_has_large_graphs_unless_max_n_is_given(self):
        options = ["--property", "theorem2-area,lemma6", "--count", 5500]
        report = self.report(*options)
        self.assertGreater(report["largest_n"], 65_536)
        self.assertIn("most of the steps on graphs of more than 2000 vertices", report["not_tried"])
        self.assertLessEqual(self.report(*options, "--max-n", 50)["largest_n"], 50)

    def test_ctrl_c_gives_the_report_so_far(self):
        report = self.interrupted("--seconds", 1000, "--max-n", 30, when="no failure")
        self.assertEqual((report["ok"], report["interrupted"]), (False, True))
        self.assertGreater(report["graphs"], 0)
        self.file("stopped.json", json.dumps(report))
        merged = self.report("--merge", "stopped.json", status=1)
        self.assertEqual(merged["problems"], ["shard 0/1 was interrupted: stopped.json"])

    def test_ctrl_c_is_heard_while_a_shard_passes_graphs_over(self):
        report = self.interrupted("--exhaustive", 16, "--shard", "1/1000000", when="no failure")
        self.assertTrue(report["interrupted"])

    def test_a_shortfall_is_named_also_when_merged(self):
        self.outerdraw("campaign", "--count", 10**7, "--seconds", 1, "--max-n", 40, "--json", "-o", "short.json")
        for report in (json.loads((self.folder / "short.json").read_text()), self.report("--merge", "short.json")):
            shortfall = f"{10**7 - report['graphs']} of the 10000000 graphs that --count asks for"
            self.assertIn(shortfall, report["not_tried"])

    def test_campaign_and_check_explain_each_others_names(self):
        self.refused("check --require", "campaign", "--property", "internally-convex")
        self.refused("campaign --property", "check", "--require", "lemma6")

    def test_a_time_limit_and_bad_options(self):
        self.assertGreater(totals(self.call(OLD_NAME, "--seconds", 1, "--jobs", 1, "--suite", "literal").stdout)[0], 0)
        for options in ("--shard 5/5", "--shard 3", "--family wheel", "--exhaustive 5 --family fan", "--property P5",
                        "--as-printed step4", "--count 0", "--merge a.json --seed 2",
                        "--merge absent.json"):  # fmt: skip
            self.call(OLD_NAME, *options.split(), status=2)

    def test_check_takes_the_papers_spelling(self):
        drawing = self.outerdraw("draw", stdin="a b\nb c\nc a\n").stdout
        report = self.json("check", "--require", "P.1,P.4", "--json", stdin=drawing)
        self.assertEqual(report["verdicts"], {"P1": True, "P4": True})


class Counterexamples(CampaignTest):
    def test_each_erratum_is_found_and_shrunk(self):
        least = {"step3": 7, "last-level": 8, "side-index": 8, "side-sigma": 10, "lone-triangle": 3}
        for erratum, n in least.items():
            for seed in (1, 2, 3):
                options = ["--family", "grammar", "--count", 200_000, "--seed", seed, "--suite", "literal"]
                failure = self.report("--as-printed", erratum, *options, status=1)["failure"]
                self.assertEqual((len(failure["graph"]["nodes"]), failure["least"]), (n, True), erratum)
                self.outerdraw("draw", "--as-printed", erratum, stdin=json.dumps(failure["graph"]), status=3)
        options = ["--family", "grammar", "--count", 200_000, "--property", "lemma6"]
        failure = self.report("--as-printed", "small-level", *options, status=1)["failure"]
        self.assertTrue(24 <= len(failure["graph"]["nodes"]) <= 48)
        self.assertIn("Lemma 6 as printed", failure["message"])

    def test_a_construction_that_stops_is_laid_to_its_own_theorem(self):
        options = ["--property", "theorem3", "--as-printed", "last-level"]
        report = self.report(*options, "--save", "found", status=1)
        self.assertEqual((report["failure"]["property"], report["failure"]["step"]), ("theorem2", "case2-step1"))
        self.assertEqual(rows(report)["theorem3"]["failures"], 0)
        self.assertIn("FAILED: theorem2", self.call("found/replay.sh", status=1).stdout)

    def test_the_report_does_not_depend_on_the_jobs(self):
        one, many = (self.report("--as-printed", "last-level", "--max-n", 40, "-j", jobs, status=1) for jobs in (1, 5))
        self.assertEqual(one, many)
        self.assertEqual(one["graphs"], one["failure"]["case"])

    def test_it_is_pictured_saved_and_replayed(self):
        options = ["--property", "P.1,P.2,P.3,P.4", "--as-printed", "step3"]
        text = self.outerdraw("campaign", *options, "--save", "a b/found", status=1).stdout
        self.assertRegex(text, r"(?s)FAILED: P4: .*counterexample: 7 vertices.*\[6\].*\[2\]")
        (self.folder / "a b").rename(self.folder / "moved")
        found = self.folder / "moved/found"
        picture = ElementTree.parse(found / "counterexample.svg").getroot()
        self.assertIn("is not to the left", "".join(picture.itertext()))
        self.assertNotIn(str(self.folder), (found / "replay.sh").read_text())
        replayed = self.call("moved/found/replay.sh", status=1, env={**os.environ, "CDPATH": str(self.folder)})
        self.assertIn("case 1 FAILED: P4", replayed.stdout)
        self.assertTrue(self.report("--graphs", found / "counterexample.json")["ok"])
        suite = ElementTree.fromstring(self.outerdraw("campaign", *options, "--report", "junit", status=1).stdout)[0]
        self.assertEqual([case.get("name") for case in suite if case.find("failure") is not None], ["P4"])


class Shards(CampaignTest):
    def parallel(self, *words, **options):
        self.needs("parallel")
        return self.call("env", f"HOME={self.folder}", "parallel", *words, **options)

    def shard_files(self, count, *options, status=0):
        for index in range(count):
            shard = ["--shard", f"{index}/{count}", "--json", "-o", f"{index}.json"]
            self.outerdraw("campaign", *options, *shard, status=status)
        return [f"{index}.json" for index in range(count)]

    def test_the_old_name_still_shards(self):
        whole = totals(self.call(OLD_NAME, "--exhaustive", 7, "--jobs", 3).stdout)
        parts = self.parallel(OLD_NAME, "--exhaustive", 7, "--shard", "{}/5", ":::", *range(5)).stdout
        self.assertEqual((parts.count("total:"), totals(parts), whole[0]), (5, whole, 257))

    def test_merged_shards_are_the_whole(self):
        for options in (SMALL, ["--exhaustive", 10, "--family", "triangulation", "--suite", "literal"]):
            files = self.shard_files(3, *options)
            for kind in ("json", "text"):
                whole = self.outerdraw("campaign", *options, "--report", kind).stdout
                self.assertEqual(self.outerdraw("campaign", "--merge", *files[::-1], "--report", kind).stdout, whole)

    def test_a_failure_survives_the_merge(self):
        options = ["--as-printed", "step3", "--max-n", 40, "--count", 5000]
        files = self.shard_files(3, *options, status=1)
        merged = self.report("--merge", *files, "--save", "found", status=1)
        self.assertEqual(merged["failure"], self.report(*options, status=1)["failure"])
        self.call("found/replay.sh", status=1)

    def test_a_shard_that_is_amiss_is_named(self):
        files = self.shard_files(3, *SMALL)
        self.outerdraw("campaign", *SMALL, "--seed", 2, "--shard", "2/3", "--json", "-o", "other.json")
        self.file("cut.json", (self.folder / "2.json").read_text()[:500])
        self.file("graph.json", self.outerdraw("gen", "fan", "-n", 5).stdout)
        self.file("empty.json", "")
        for given, status, words in (
            (files[:2], 1, "shard 2/3 is missing"),
            ([*files, "1.json"], 1, "shard 1/3 is repeated: it is in 1.json and in 1.json"),
            (["other.json", *files], 1, "other.json is of another campaign: its seed is 2, not 1"),
            ([*files[:2], "cut.json"], 2, "cut.json is no report of a campaign: it is not one whole value of JSON"),
            ([*files, "graph.json"], 2, 'graph.json is no report of a campaign: it has no "plan"'),
            ([*files, "empty.json"], 2, "empty.json is no report of a campaign: it is empty"),
        ):
            self.outerdraw("campaign", "--merge", *given, "--json", "-o", "merged.json", status=status)
            report = json.loads((self.folder / "merged.json").read_text())
            self.assertEqual((report["ok"], report["problems"][0]), (False, words))
            self.assertIn(words, self.outerdraw("campaign", "--merge", "merged.json", status=1).stdout)

    def test_an_empty_shard_is_no_pass_but_merges(self):
        self.outerdraw("campaign", "--count", 1, "--shard", "0/2", "--json", "-o", "0.json")
        self.outerdraw("campaign", "--count", 1, "--shard", "1/2", "--json", "-o", "1.json", status=1)
        self.assertIn("NO PASS: nothing", self.outerdraw("campaign", "--count", 1, "--shard", "1/2", status=1).stdout)
        self.assertEqual(self.report("--merge", "0.json", "1.json"), self.report("--count", 1))

    def test_shards_of_the_same_graphs_and_generators_merge_and_no_others(self):
        for name in ("tree", "fan"):
            self.outerdraw("gen", name, "-n", 12, "--count", 5, "-o", f"{name}.jsonl")
        files = self.shard_files(2, "--graphs", "tree.jsonl")
        self.assertEqual(self.report("--merge", *files), self.report("--graphs", "tree.jsonl"))
        self.outerdraw("campaign", "--graphs", "fan.jsonl", "--shard", "1/2", "--json", "-o", "1.json")
        self.assertIn("it ran on other --graphs", self.report("--merge", *files, status=1)["problems"][0])
        files = self.shard_files(2, *SMALL)
        other = json.loads((self.folder / "1.json").read_text())
        other["plan"]["fingerprint"] = "0" * 16
        self.file("1.json", json.dumps(other))
        self.assertIn("a build with other generators", self.report("--merge", *files, status=1)["problems"][0])

    def test_stored_shards_merge(self):
        stored = ROOT / "tests/stored/shards"
        self.assertEqual(self.report("--merge", *stored.glob("passed-*"))["graphs"], 2)
        merged = self.report("--merge", *stored.glob("failed-*"), "--save", "found", status=1)
        self.assertEqual((merged["failure"]["property"], len(merged["failure"]["graph"]["nodes"])), ("P4", 7))
        self.call("found/replay.sh", status=1)
        options = ["--property", "P4", "--count", 2, "--max-n", 40]
        self.outerdraw("campaign", *options, "--shard", "1/3", "--json", "-o", "new.json")
        self.assertEqual(self.report("--merge", *stored.glob("passed-[02]*"), "new.json"), self.report(*options))

    def test_gnu_parallel_resumes(self):
        job = [OUTERDRAW, "campaign", *SMALL, "--shard", "{}/4", "--json", "-o", "{}.json", ":::"]
        self.parallel("--joblog", "log", *job, 0, 1)
        self.assertEqual(len(self.report("--merge", "0.json", "1.json", status=1)["problems"]), 2)
        first = (self.folder / "0.json").stat().st_ino
        self.parallel("--joblog", "log", "--resume-failed", *job, *range(4))
        self.assertEqual((self.folder / "0.json").stat().st_ino, first)
        self.assertEqual(self.report("--merge", *(f"{index}.json" for index in range(4))), self.report(*SMALL))


if __name__ == "__main__":
    unittest.main()
