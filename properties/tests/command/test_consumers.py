"""TeX, Ipe and librsvg open the pictures, and show labels as text."""

import unittest

from common import HOSTILE, CommandTest, cycle


class Pictures(CommandTest):
    def graphs(self):
        yield cycle(HOSTILE), "convex"
        yield self.outerdraw("gen", "dissection", "-n", 600).stdout, "diameter"

    def check_pdf(self, algorithm):
        text = self.call("pdftotext", "out.pdf", "-").stdout
        self.assertIn("input{x}" if algorithm == "convex" else "scaled separately", text)

    def test_pdflatex_sets_tikz(self):
        self.file(
            "out.tex", "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\input{figure.tikz}\\end{document}"
        )
        for graph, algorithm in self.graphs():
            self.outerdraw("draw", "-a", algorithm, "-o", "figure.tikz", stdin=graph)
            self.call("pdflatex", "-halt-on-error", "-no-shell-escape", "out.tex")
            self.check_pdf(algorithm)

    def test_ipe_makes_a_pdf(self):
        for graph, algorithm in self.graphs():
            self.outerdraw("draw", "-a", algorithm, "-o", "figure.ipe", stdin=graph)
            self.call("env", f"IPELATEXDIR={self.folder}", "ipetoipe", "-pdf", "figure.ipe", "out.pdf")
            self.check_pdf(algorithm)

    def test_librsvg_renders_svg(self):
        for graph, algorithm in self.graphs():
            self.outerdraw("draw", "-a", algorithm, "-o", "figure.svg", stdin=graph)
            self.call("rsvg-convert", "-f", "pdf", "-o", "out.pdf", "figure.svg")
            self.check_pdf(algorithm)


if __name__ == "__main__":
    unittest.main()
