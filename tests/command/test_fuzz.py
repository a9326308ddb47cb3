"""What fuzz/build.sh leaves, `./run fuzz`, and the harness for users' code. `./run test-fuzz` builds for these."""

import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
import unittest
import zipfile

from common import ROOT, CommandTest

OUT = ROOT / "build/fuzz/out"
PLANTED = ROOT / "build/fuzz/outerdraw-fuzz-planted"
# For fuzz(): no renumbering, and 30 vertices.
THIRTY = bytes([0, 30])


def environment(**settings):
    return {**os.environ, **{name: str(value) for name, value in settings.items()}}


class Targets(CommandTest):
    def test_each_target_has_its_program_its_seeds_and_its_dictionary(self):
        for seeds in (ROOT / "fuzz/corpus").iterdir():
            self.assertTrue(os.access(OUT / seeds.name, os.X_OK))
            with zipfile.ZipFile(OUT / f"{seeds.name}_seed_corpus.zip") as archive:
                self.assertEqual(sorted(archive.namelist()), sorted(os.listdir(seeds)))
        for name in ("json", "dot", "graphml", "gml", "csv", "detect"):
            self.assertIn("Dictionary: ", self.call(OUT / name, f"-dict={OUT / name}.dict", "-runs=1").stderr)

    def test_a_target_runs_elsewhere_on_the_libraries_beside_it(self):
        shutil.copy(OUT / "dot", self.folder)
        shutil.copytree(OUT / "lib", self.folder / "lib")
        self.assertRegex(self.call("ldd", "dot").stdout, re.escape(str(self.folder)) + r"\S*/libcdt")
        self.call("./dot", self.file("input", "graph { a -- b [ }"))

    def test_the_script_finds_the_project_from_where_oss_fuzz_puts_it(self):
        self.file("cmake", '#!/bin/sh\necho "$@" >> "$SRC/asked"; exit 3\n').chmod(0o755)
        (self.folder / "outerdraw").symlink_to(ROOT)
        settings = {"SRC": self.folder, "WORK": "work", "CXX": "c++", "PATH": f"{self.folder}:{os.environ['PATH']}"}
        for script in ("fuzz/build.sh", ".clusterfuzzlite/build.sh"):
            self.call(shutil.copy(ROOT / script, self.folder), env=environment(**settings), status=3)
        self.assertEqual((self.folder / "asked").read_text().count(f"-S {self.folder}/outerdraw "), 2)

    def test_an_unknown_name_is_refused(self):
        program = ROOT / "build/fuzz/outerdraw-fuzz"
        self.assertIn("--target=NAME", self.call(program, status=2).stderr)
        self.assertIn("there are: convex", self.call(program, "--target=concave", status=2).stderr)
        self.call(OUT / "convex", "-runs=1", status=2, env=environment(OUTERDRAW_AS_PRINTED="step4"))

    def test_the_quick_errata_are_found_from_an_empty_corpus(self):
        for erratum, target in (("last-level", "convex"), ("side-sigma", "diameter"), ("lone-triangle", "diameter")):
            settings = environment(OUTERDRAW_AS_PRINTED=erratum, ASAN_OPTIONS="symbolize=0")
            done = self.call(OUT / target, "-seed=1", "-runs=50000", status=77, env=settings)
            self.assertRegex(done.stderr, "FAILED on [0-9]+ vertices: property")


class Campaigns(CommandTest):
    def fuzz(self, *words, status=0, **settings):
        given = environment(OUTERDRAW_FUZZ_STORE=self.folder, **settings)
        script = [sys.executable, "-B", ROOT / "scripts/fuzzing", "--repeatable"]
        return self.call(*script, *words, status=status, env=given).stdout

    def test_a_finding_is_kept_shrunk_and_drawn(self):
        report = self.fuzz("convex", 100, "--empty", "-j", 1, status=1, OUTERDRAW_AS_PRINTED="step3")
        self.assertRegex(report, r"(?s)\nconvex +\d+ .* 1\n.*convex: FAILED: P4: .* vertices to 7: ")
        (folder,) = (self.folder / "findings").glob("convex-P4-*")
        self.assertIn("<svg", (folder / "counterexample.svg").read_text())
        self.call(folder / "replay.sh", status=1)
        self.call(OUT / "convex", folder / "input")

    def test_ci_in_the_environment_changes_nothing(self):
        given = environment(OUTERDRAW_FUZZ_STORE=self.folder, CI="true")
        report = self.call(sys.executable, "-B", ROOT / "scripts/fuzzing", "graph6", 1, "-j", 1, env=given).stdout
        self.assertNotRegex(report, r"graph6 +400 ")

    def test_a_merge_keeps_the_coverage_under_any_path(self):
        self.folder /= "a b; c"
        self.folder.mkdir()
        self.fuzz("polygon", 1, "-j", 1)
        before = self.call(OUT / "polygon", "-runs=0", "corpus/polygon", ROOT / "fuzz/corpus/polygon").stderr
        self.fuzz("polygon", 1, "-j", 1, "--merge", TMPDIR=self.folder)
        after = self.call(OUT / "polygon", "-runs=0", "corpus/polygon", ROOT / "fuzz/corpus/polygon").stderr
        self.assertGreaterEqual(*(int(re.findall(r"cov: (\d+)", log)[-1]) for log in (after, before)))
        self.assertTrue(os.listdir(self.folder / "corpus/polygon"))

    def test_a_signal_to_the_script_or_to_a_target_is_no_pass_and_ends_all(self):
        command = [sys.executable, "-B", ROOT / "scripts/fuzzing", "polygon", "1000", "-j", "1"]
        for number, is_to_target in ((signal.SIGHUP, False), (signal.SIGTERM, False), (signal.SIGTERM, True)):
            script = subprocess.Popen(
                command,
                env=environment(OUTERDRAW_FUZZ_STORE=self.folder),
                stdout=subprocess.PIPE,
                text=True,
            )
            self.addCleanup(script.kill)
            while not (target := self.call("pgrep", "-x", "-P", script.pid, "polygon", status=None).stdout):
                time.sleep(0.01)
            os.kill(int(target) if is_to_target else script.pid, number)
            self.assertIn("NO PASS", script.communicate(timeout=300)[0])
            self.assertEqual(script.returncode, 130)
            self.assertRaises(ProcessLookupError, os.kill, int(target), 0)

    def test_one_target_takes_all_jobs_and_goes_on_from_its_corpus(self):
        inputs, first = re.findall(r"\npolygon +(\d+) +\d+ +\d+ +(\d+)", self.fuzz("polygon", 1, "-j", 3))[0]
        self.assertEqual(int(inputs), 1200)
        kept = set(os.listdir(self.folder / "corpus/polygon"))
        again = re.findall(r"\npolygon +\d+ +\d+ +\d+ +(\d+)", self.fuzz("polygon", 1, "-j", 1, "--merge"))[0]
        self.assertGreaterEqual(int(again), int(first))
        self.assertTrue(kept - set(os.listdir(self.folder / "corpus/polygon")))
        self.fuzz("concave", status=2)
        self.fuzz("convex", 0, status=2)


class Harness(CommandTest):
    def shrunk(self, finding, *words, to="small.json", **settings):
        done = self.call(PLANTED, *words, finding, env=environment(OUTERDRAW_SHRINK=to, **settings))
        return json.loads((self.folder / to).read_text()), done.stderr

    def found(self, **settings):
        given = environment(ASAN_OPTIONS="symbolize=0", **settings)
        self.call(PLANTED, "-seed=1", "-runs=100000", "-exact_artifact_path=finding", status=77, env=given)
        return "finding"

    def test_shrinking_stays_with_the_fault_that_was_found(self):
        for planted, on_three, kind in (
            ("message", "other-message", "message"),
            ("message", "abort", "message"),
            ("exception", "message", "exception"),
            ("abort", "message", "crash"),
            ("overflow", "abort", "crash"),
            ("hang", "abort", "hang"),
            ("leak", "message", "leak"),
        ):
            with self.subTest(planted=planted, on_three=on_three):
                finding = self.file("finding", THIRTY)
                graph, said = self.shrunk(finding, "-timeout=1", PLANTED=planted, ON_THREE=on_three)
                self.assertEqual(len(graph["nodes"]), 12)
                self.assertRegex(said, f"the smaller graph has .*{kind}")
        graph, _ = self.shrunk(self.file("finding", THIRTY), PLANTED="message", ON_THREE="message")
        self.assertEqual(len(graph["nodes"]), 3)

    def test_it_writes_through_a_link_and_refuses_an_input_that_passes(self):
        (self.folder / "link.json").symlink_to("real.json")
        self.shrunk(self.file("finding", THIRTY), to="link.json", PLANTED="message")
        self.assertTrue((self.folder / "link.json").is_symlink() and (self.folder / "real.json").is_file())
        for planted, to, words in (("", "x.json", "this input passes"), ("message", "absent/x.json", "cannot write")):
            settings = environment(OUTERDRAW_SHRINK=to, PLANTED=planted)
            self.assertIn(words, self.call(PLANTED, "finding", status=2, env=settings).stderr)

    def test_a_layout_under_the_grammar_a_checker_and_a_recogniser(self):
        for settings, n, m in (
            ({"PLANTED": "message", "GRAMMAR": 1}, 12, 12),
            ({"PLANTED": "checker"}, 3, 1),
            ({"PLANTED": "recognizer"}, 5, 6),
        ):
            graph, _ = self.shrunk(self.found(**settings), **settings)
            self.assertEqual((len(graph["nodes"]), len(graph["edges"])), (n, m))
        for right in ("right-checker", "right-recognizer"):
            self.call(PLANTED, "-seed=1", "-runs=3000", "-print_funcs=0", env=environment(PLANTED=right))


if __name__ == "__main__":
    unittest.main()
