"""What campaigns, cross-checks and fuzz targets share: saving, signals and reports. Each test runs for all three."""

import json
import os
import resource
import signal
import subprocess
import sys
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

from common import BUILD, OUTERDRAW, CommandTest, limited

HARNESS = BUILD / "outerdraw-planted"
ERRATA = ("step3", "last-level", "side-sigma")
ENDING = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


def flags(save, report):
    return ["--report", report, *(["--save", save] if save else [])]


def campaign(fault, save, report):
    options = ["--seconds", 1000] if fault is None else ["--as-printed", ERRATA[fault], "--max-n", 40]
    return [OUTERDRAW, "campaign", *options, *flags(save, report)], {}


def crosscheck(fault, save, report):
    if fault is None:
        return [OUTERDRAW, "crosscheck", *flags(save, report), "--timeout", 1000, "--", "sleep", 1000], {}
    way = ["-a", "diameter"] if ERRATA[fault] == "side-sigma" else []
    program = [OUTERDRAW, "draw", "-f", "jsonl", "--no-check", *way, "--as-printed", ERRATA[fault]]
    options = ["--persistent", "--require", "outerplanar" + ("" if way else ",P4"), "--family", "dissection"]
    return [OUTERDRAW, "crosscheck", *options, *flags(save, report), "--", *program], {}


def fuzz(fault, save, report):
    planted = "hang" if fault is None else ("message", "exception", "abort")[fault]
    settings = {"PLANTED": planted, "OUTERDRAW_SAVE": save, "OUTERDRAW_REPORT": report}
    return [HARNESS, f"input{fault or 0}"], settings


# Each takes one of three faults, or None for a search that goes on, and returns a command and its environment.
SUBJECTS = (campaign, crosscheck, fuzz)


def files_in(folder):
    return {str(file.relative_to(folder)): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def catches(pid, number):
    with open(f"/proc/{pid}/status") as status:
        return any(line.startswith("SigCgt") and int(line.split()[1], 16) >> (number - 1) & 1 for line in status)


class EverySubject(CommandTest):
    def each(self):
        for fault in range(3):
            self.file(f"input{fault}", bytes([0, 30 + fault]))
        return [(subject, self.folder / subject.__name__) for subject in SUBJECTS]

    def search(self, subject, fault, save="", report="json", status=1, **options):
        words, settings = subject(fault, str(save), report)
        return self.call(*words, env={**os.environ, **settings}, status=status, **options)

    def replay(self, subject, fault, folder):
        settings = {name: value for name, value in subject(fault, "", "text")[1].items() if name == "PLANTED"}
        return self.call(folder / "replay.sh", env={**os.environ, **settings}, status=1).stdout

    def test_the_three_reports_and_the_saved_files_agree(self):
        for subject, folder in self.each():
            report = json.loads(self.search(subject, 0, folder).stdout)
            failure = report["failure"]
            self.assertEqual((report["ok"], failure["shrinking"], failure["depends_on"]), (False, "finished", "graph"))
            self.assertEqual(json.loads((folder / "finding.json").read_text()), failure)
            self.assertEqual(json.loads((folder / "counterexample.json").read_text()), failure["graph"])
            self.assertIn(f"FAILED: {failure['kind']}: ", self.replay(subject, 0, folder))
            line = f"FAILED: {failure['kind']}: {failure['message']}"
            self.assertIn(line, self.search(subject, 0, folder / "text", "text").stdout)
            suite = ElementTree.fromstring(self.search(subject, 0, folder / "junit", "junit").stdout)[0]
            self.assertEqual(int(suite.get("failures")), len(suite.findall("*/failure")))
            self.assertIn(failure["message"], [each.get("message") for each in suite.findall("*/failure")])
            self.assertGreater(sum(float(case.get("time")) for case in suite), 0)

    def test_the_newest_finding_is_on_top_and_no_earlier_one_is_lost(self):
        for subject, folder in self.each():
            self.search(subject, 0, folder)
            first = files_in(folder)
            self.search(subject, 0, folder)
            self.assertEqual(files_in(folder).keys(), first.keys())
            newest = json.loads(self.search(subject, 1, folder).stdout)["failure"]
            self.assertEqual(json.loads((folder / "finding.json").read_text()), newest)
            for name in ("counterexample.json", "counterexample.svg"):
                self.assertEqual((folder / "earlier-1" / name).read_bytes(), first[name])
            self.replay(subject, 0, folder / "earlier-1")
            self.replay(subject, 1, folder)

    def test_a_finding_is_saved_whole_or_not_at_all(self):
        for subject, folder in self.each():
            self.search(subject, 0, folder)
            before = files_in(folder)
            done = self.search(subject, 1, folder, status=2, preexec_fn=limited(resource.RLIMIT_FSIZE, 1024))
            self.assertEqual(files_in(folder), before)
            self.assertIn("graph", json.loads(done.stdout)["failure"])
            self.assertIn("cannot write", done.stderr)

    def test_runs_that_share_a_folder_do_not_mix_their_files(self):
        for subject, folder in self.each():
            with ThreadPoolExecutor() as pool:
                runs = [pool.submit(self.search, subject, fault, folder) for fault in range(3)]
            found = sorted(json.dumps(json.loads(run.result().stdout)["failure"]) for run in runs)
            saved = {file.parent: json.loads(file.read_text()) for file in folder.rglob("finding.json")}
            self.assertEqual(sorted(map(json.dumps, saved.values())), found)
            for place, failure in saved.items():
                self.assertEqual(json.loads((place / "counterexample.json").read_text()), failure["graph"])

    def test_a_users_file_is_not_replaced(self):
        for subject, folder in self.each():
            folder.mkdir()
            (folder / "drawing.json").write_text("mine")
            self.assertIn("no earlier run saved", self.search(subject, 0, folder, status=2).stderr)
            self.assertEqual(files_in(folder), {"drawing.json": b"mine"})

    @unittest.skipUnless(sys.platform == "linux", "it reads /proc")
    def test_a_signal_gives_a_report_that_is_no_pass_and_leaves_nothing_running(self):
        for subject, folder in self.each():
            for number in ENDING:
                words, settings = subject(None, str(folder), "json")
                process = subprocess.Popen(
                    list(map(str, words)),
                    cwd=self.folder,
                    env={**os.environ, **settings},
                    stdout=subprocess.PIPE,
                    start_new_session=True,
                )
                self.addCleanup(process.kill)
                while not catches(process.pid, signal.SIGQUIT):
                    time.sleep(0.01)
                time.sleep(0.2)
                process.send_signal(number)
                report = json.loads(process.communicate(timeout=300)[0])
                self.assertEqual((report["ok"], process.returncode), (False, -number))
                self.assertTrue(report["interrupted"] or report["failure"]["shrinking"] == "interrupted")
                self.assertEqual(self.call("ps", "-o", "pid=", "-s", process.pid, status=None).stdout, "")

    def test_different_runs_have_different_names_in_junit(self):
        runs = [["campaign", "--count", 20, "--shard", f"{index}/2"] for index in (0, 1)]
        runs += [["crosscheck", "--cases", 9, "--", OUTERDRAW, "draw", "-a", name] for name in ("convex", "strict")]
        suites = [ElementTree.fromstring(self.outerdraw(w[0], "--report", "junit", *w[1:]).stdout)[0] for w in runs]
        names = [(case.get("classname"), case.get("name")) for suite in suites for case in suite]
        self.assertEqual(len(set(names)), len(names))

    def test_no_report_takes_an_inputs_place(self):
        drawing = self.file("in.json", self.outerdraw("draw", stdin="a b\nb c\nc a\n").stdout).read_text()
        (self.folder / "link").symlink_to("in.json")
        for words in (
            ["campaign", "--graphs", "in.json"],
            ["campaign", "--merge", "in.json"],
            ["crosscheck", "--graphs", "in.json", "--", "cat"],
            ["crosscheck", "--", sys.executable, "in.json"],
            ["check", "in.json"],
            ["check", "--graph", "in.json"],
            ["recognize", "in.json"],
            ["explain", "in.json"],
        ):
            for name in ("./in.json", "link"):
                self.refused("-o would overwrite in.json", words[0], "-o", name, *words[1:])
        self.outerdraw("draw", "in.json", "-o", "in.json")
        self.assertEqual((self.folder / "in.json").read_text(), drawing)

    @unittest.skipIf(sys.platform != "linux" or "OUTERDRAW_POSIX_ONLY" in os.environ, "POSIX has no affinity")
    def test_the_jobs_are_as_many_as_the_cores_that_may_be_used(self):
        program = ["sh", "-c", f'echo >> starts; exec "{OUTERDRAW}" draw']
        one_core = {min(os.sched_getaffinity(0))}
        words = ["crosscheck", "--persistent", "--", *program]
        self.outerdraw(*words, preexec_fn=lambda: os.sched_setaffinity(0, one_core))
        self.assertEqual((self.folder / "starts").read_text(), "\n")


if __name__ == "__main__":
    unittest.main()
