"""How soon each generator finds each of the paper's errata, and how far the graph then shrinks.

With the path of an earlier release's outerdraw-campaign, it compares the speed of a default campaign instead.
"""

from __future__ import annotations

import json
import re
import statistics
import subprocess
import sys
from collections.abc import Iterator
from typing import NamedTuple

from tables import OUTERDRAW, print_table, processor_seconds

# The theorem that each erratum is in. Its own property is enough, but for the one that breaks P.4.
ERRATA = {
    "step3": "P4",
    "last-level": "lemma6",
    "small-level": "lemma6",
    "side-index": "theorem15",
    "side-sigma": "theorem15",
    "lone-triangle": "theorem15",
}
SEEDS = range(1, 10)
MOST_GRAPHS = 200_000


class Run(NamedTuple):
    graphs: int | None  # To the failure, if there is one.
    vertices: int  # Of the graph that failed.
    seconds: float


def campaign(*options: str) -> Run:
    start = processor_seconds()
    command = [OUTERDRAW, "campaign", "--json", "--jobs", "1", "--count", str(MOST_GRAPHS), *options]
    failure = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout).get("failure")
    seconds = processor_seconds() - start
    return Run(failure["case"], len(failure["graph"]["nodes"]), seconds) if failure else Run(None, 0, seconds)


def runs(erratum: str, *options: str) -> list[Run]:
    fixed = ["--as-printed", erratum, "--property", ERRATA[erratum], *options]
    return [campaign(*fixed, "--seed", str(seed)) for seed in SEEDS]


def graphs_to_failure(found: list[Run]) -> list[int]:
    """In rising order. A run without a failure counts as one graph more than it had."""
    return sorted(run.graphs or MOST_GRAPHS + 1 for run in found)


def median_cell(found: list[Run]) -> str:
    graphs = statistics.median_high(graphs_to_failure(found))
    if graphs > MOST_GRAPHS:
        return f"none on {sum(run.graphs is None for run in found)} of {len(found)} seeds"
    return f"{graphs:,} ({statistics.median(run.seconds for run in found):.3f})"


def shrunk_cell(found: list[Run]) -> str:
    sizes = sorted(run.vertices for run in found if run.graphs)
    if not sizes:
        return ""
    return f"{statistics.median_high(sizes)}" + (f" ({sizes[0]} to {sizes[-1]})" if sizes[0] < sizes[-1] else "")


def rows() -> Iterator[list[str]]:
    for erratum in ERRATA:
        families = (("--family", "grammar"), ("--family", "dissection"), ())
        grammar, dissection, every = (runs(erratum, *each, "--no-shrink") for each in families)
        most = graphs_to_failure(grammar)[-1]
        yield [
            f"`{erratum}`",
            median_cell(grammar),
            f"{most:,}" if most <= MOST_GRAPHS else "none",
            median_cell(dissection),
            median_cell(every),
            shrunk_cell(runs(erratum, *families[0])),
        ]


def graphs_a_second(*command: str) -> float:
    start = processor_seconds()
    report = subprocess.check_output([*command, "--seconds", "20", "--jobs", "1"], text=True)
    return int(re.findall(r"total: (\d+) graphs", report)[0]) / (processor_seconds() - start)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        old, new = graphs_a_second(sys.argv[1]), graphs_a_second(OUTERDRAW, "campaign")
        print_table(["graphs a second, earlier", "now", "ratio"], [[f"{old:.0f}", f"{new:.0f}", f"{new / old:.0f}"]])
    else:
        print_table(["erratum", "`grammar`", "its most graphs", "`dissection`", "all families", "shrunk to"], rows())
