"""A million vertices, on a stack of one megabyte. Times are for the benchmarks to show."""

import resource
import subprocess
import unittest

from common import CommandTest


def small_stack():
    resource.setrlimit(resource.RLIMIT_STACK, (2**20, 2**20))


class Million(CommandTest):
    def draws(self, family, *option_lists):
        self.outerdraw("gen", family, "-n", 10**6, "--shuffle", "-o", "graph.edges", preexec_fn=small_stack)
        for options in option_lists:
            with self.subTest(family=family, options=options):
                self.outerdraw("draw", "graph.edges", *options, stdout=subprocess.DEVNULL, preexec_fn=small_stack)

    def test_theorem_2(self):
        for family in ("triangulation", "dissection", "balanced", "fan", "spine", "path", "turns"):
            self.draws(family, [])

    def test_tall_has_the_sharper_properties(self):
        self.outerdraw("gen", "tall", "-n", 10**6, "-o", "graph.edges")
        self.outerdraw("draw", "graph.edges", "--order", "ids", "--no-check", "-o", "tall.json", preexec_fn=small_stack)
        required = ["--require", "P2-faces,height-recurrence"]
        self.assertGreater(self.json("check", "tall.json", *required, "--json", preexec_fn=small_stack)["height"], 5400)

    def test_deep_and_wide(self):
        for family in ("strip", "cycle", "outerpath"):
            self.draws(family, [], ["-a", "outerpath"], ["-a", "diameter"])

    def test_crossings_without_an_order(self):
        for family in ("outer-1-planar", "outer-1-path"):
            self.draws(family, ["--crossings"])

    def test_beyond_the_paper(self):
        self.draws("spider", ["--best"], ["-a", "polygon"])


if __name__ == "__main__":
    unittest.main()
