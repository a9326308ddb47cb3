"""The same seed gives the same output under another compiler and another standard library.

`./run test-portable` compares its build with build/outerdraw.
"""

import os
import sys
import unittest

from common import OUTERDRAW, ROOT, CommandTest

COMMANDS = [OUTERDRAW, ROOT / "build" / "outerdraw"]

# It takes no case, so that the run sends all that it has.
LISTENER = """
import sys
with open(sys.argv[1], "a") as log:
    for line in sys.stdin:
        print(line, end="", file=log, flush=True)
        print('{"skip": "listening"}', flush=True)
"""


class Compilers(CommandTest):
    def setUp(self):
        super().setUp()
        self.assertFalse(os.path.samefile(*COMMANDS), "OUTERDRAW_BUILD must name another build")

    def assert_same_output(self, line, stdin="", status=0):
        with self.subTest(line):
            ours, theirs = (self.call(each, *line.split(), stdin=stdin, status=status).stdout for each in COMMANDS)
            self.assertTrue(ours)
            self.assertEqual(ours.splitlines(), theirs.splitlines())

    def test_a_search_takes_the_same_way(self):
        for options in ("height -n 60", "area -n 30 -a strict -k 4", "area -n 20 --crossings"):
            self.assert_same_output(f"worst {options} --effort 0.01 --json")

    def test_a_campaign_tries_the_same_graphs_and_shrinks_alike(self):
        self.assert_same_output("campaign --count 300 --max-n 40")
        self.assert_same_output("campaign --property P.1,P.2,P.3,P.4 --as-printed step3", status=1)

    def test_the_searches_for_a_small_drawing_find_the_same_one(self):
        for family, options in (("dissection", "-a strict"), ("outerplanar", ""), ("outer-1-planar", "--crossings")):
            graph = self.outerdraw("gen", family, "-n", 14, "--shuffle").stdout
            for way in ("--best", "--polish --effort 0.05", "--least --effort 0.05"):
                self.assert_same_output(f"draw {options} {way}", stdin=graph)

    def test_a_program_is_sent_the_same_cases(self):
        listener = self.file("listener.py", LISTENER)
        for task in ("draw --require T1,T2", "check --require planar", "recognize --require outer-1-planar"):
            for more in ("", "--thorough"):
                with self.subTest(f"{task} {more}"):
                    logs = [self.file(f"{i}.log", "") for i in range(2)]
                    options = f"crosscheck --task {task} {more} --cases 400 --max-n 30 -j 1 --persistent --".split()
                    for command, log in zip(COMMANDS, logs):
                        self.call(command, *options, sys.executable, listener, log, status=None)
                    ours, theirs = (log.read_text().splitlines() for log in logs)
                    self.assertGreaterEqual(len(ours), 100)
                    self.assertEqual(len(ours), len(theirs))
                    for our_case, their_case in zip(ours, theirs):
                        self.assertEqual(our_case, their_case)


if __name__ == "__main__":
    unittest.main()
