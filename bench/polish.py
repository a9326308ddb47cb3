"""What --polish gains over --best, and what it costs. With an effort as its argument, only the slowest families."""

import json
import math
import re
import sys
import time
from collections.abc import Iterator
from statistics import mean, median

from area import graph, output
from tables import OUTERDRAW, print_table, processor_seconds

CASES = [
    ("dissection", ["-a", "strict"]),
    ("cactus", ["-a", "strict"]),
    ("outer-1-planar", ["--crossings"]),
    ("dissection", ["-a", "convex"]),
]


def measured(one_graph: str, options: list[str]) -> tuple[float, float, float]:
    """Area / n, the mean length of an edge, and the seconds of the whole command."""
    start = time.perf_counter()
    text = output(OUTERDRAW, "draw", *options, stdin=one_graph)
    seconds = time.perf_counter() - start
    drawing = json.loads(text)
    at = {node["id"]: (node["x"], node["y"]) for node in drawing["nodes"]}
    length = mean(math.dist(at[edge["source"]], at[edge["target"]]) for edge in drawing["edges"])
    return drawing["area"] / len(at), length, seconds


def rows() -> Iterator[list[str]]:
    for n, seeds in ((100, 15), (1000, 5)):
        for family, options in CASES:
            graphs = [graph(family, n, seed=seed) for seed in range(1, seeds + 1)]
            best, polished = ([measured(each, [*options, way]) for each in graphs] for way in ("--best", "--polish"))
            before, after = ([median(column) for column in zip(*runs)] for runs in (best, polished))
            yield [
                family,
                f"`{' '.join(options)}`",
                f"{n:,}",
                f"{after[0]:.2f}",
                f"{max(polished)[0]:.2f}",
                f"{before[1]:.2f}",
                f"{after[1]:.2f}",
                f"{after[2] / before[2]:.0f}",
                f"{after[2]:.1f}",
            ]


def family_rows(n: int, effort: str) -> Iterator[list[str]]:
    """Every family's time, over a dissection's. A vertex of high degree makes single moves dear."""
    families = re.findall(r"^  ([a-z][\w-]+) +[* ] \S", output(OUTERDRAW, "gen", "--help").split("Families:")[1], re.M)
    seconds = {}
    for family in families:
        options = ["--polish", "--effort", effort, *(["--crossings"] if "outer-1" in family else [])]
        one_graph, start = graph(family, n, seed=1), processor_seconds()
        output(OUTERDRAW, "draw", *options, stdin=one_graph)
        seconds[family] = processor_seconds() - start
    for family in dict.fromkeys([*sorted(families, key=seconds.__getitem__)[:-4:-1], "star", "fan"]):
        yield [family, f"{n:,}", effort, f"{seconds[family] / seconds['dissection']:.1f}", f"{seconds[family]:.1f}"]


if __name__ == "__main__":
    slowest = family_rows(1000, sys.argv[1] if len(sys.argv) > 1 else "1")
    print_table(["slowest families", "n", "effort", "time / dissection's", "seconds"], slowest)
    if len(sys.argv) > 1:
        sys.exit()
    figures = ["area / n", "worst area / n", "edge length before", "edge length after", "time / `--best`", "seconds"]
    print_table(["family", "options", "n", *figures], rows())
