"""TeX, Ipe and librsvg open the pictures, and show labels as text."""

import unittest

from common import HOSTILE, CommandTest, cycle


class Pictures(CommandTest):
    def setUp(self):
        super().setUp()
        self.file(
            "out.tex", "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\input{figure.tikz}\\end{document}"
        )

    def graphs(self):
        yield cycle(HOSTILE), "convex"
        yield self.outerdraw("gen", "dissection", "-n", 600).stdout, "diameter"

    def check_pdf(self, algorithm):
        text = self.call("pdftotext", "out.pdf", "-").stdout
        self.assertIn("input{x}" if algorithm == "convex" else "scaled separately", text)

    def test_pdflatex_sets_tikz(self):
        for graph, algorithm in self.graphs():
            self.outerdraw("draw", "-a", algorithm, "-o", "figure.tikz", stdin=graph)
            self.call("pdflatex", "-halt-on-error", "-no-shell-escape", "out.tex")
            self.check_pdf(algorithm)

    def test_ipe_makes_a_pdf(self):
        for graph, algorithm in self.graphs():
            self.outerdraw("draw", "-a", algorithm, "-o", "figure.ipe", stdin=graph)
            self.call("env", f"IPELATEXDIR={self.folder}", "ipetoipe", "-pdf", "figure.ipe", "out.pdf")
            self.check_pdf(algorithm)

    def test_steps_and_formulas_compile(self):
        graph = cycle([f"$v_{{{i}}}$" for i in range(6)])
        for options in (["--step", "levels"], ["-a", "diameter"]):
            for name in ("figure.tikz", "figure.ipe"):
                self.outerdraw("explain", *options, "--tex-labels", "-o", name, stdin=graph)
            for command in (
                ["pdflatex", "-halt-on-error", "-no-shell-escape", "out.tex"],
                ["env", f"IPELATEXDIR={self.folder}", "ipetoipe", "-pdf", "figure.ipe", "out.pdf"],
            ):
                self.call(*command)
                self.assertNotIn("$", self.call("pdftotext", "out.pdf", "-").stdout)

    def test_any_letter_compiles(self):
        letters = "".join(map(chr, [*range(0xA1, 0x180), 0x218, 0x2013, 0x201C, 0x2026, 0x20AC]))
        graph = cycle(["Ж", "a--b", *(letters[i : i + 20] for i in range(0, len(letters), 20))])
        for name in ("figure.tikz", "figure.ipe"):
            self.assertIn("U+XXXX", self.outerdraw("draw", "-a", "polygon", "-o", name, stdin=graph).stderr)
            self.assertNotIn("no room", (self.folder / name).read_text())
        for command in (
            ["pdflatex", "-halt-on-error", "-no-shell-escape", "out.tex"],
            ["env", f"IPELATEXDIR={self.folder}", "ipetoipe", "-pdf", "figure.ipe", "out.pdf"],
        ):
            self.call(*command)
            self.assertIn("[U+0416]", self.call("pdftotext", "out.pdf", "-").stdout)

    def test_tikz_says_when_it_is_too_large_for_pdflatex(self):
        for n in (3001, 3000):
            graph = self.outerdraw("gen", "triangulation", "-n", n).stdout
            self.assertEqual("memory" in self.outerdraw("draw", "-o", "figure.tikz", stdin=graph).stderr, n == 3001)
        self.call("pdflatex", "-halt-on-error", "-no-shell-escape", "out.tex")

    def test_librsvg_renders_svg(self):
        for graph, algorithm in self.graphs():
            self.outerdraw("draw", "-a", algorithm, "-o", "figure.svg", stdin=graph)
            self.call("rsvg-convert", "-f", "pdf", "-o", "out.pdf", "figure.svg")
            self.check_pdf(algorithm)


if __name__ == "__main__":
    unittest.main()
