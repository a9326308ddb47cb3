"""How soon each generator finds each of the paper's errata, and how far the graph then shrinks."""

from __future__ import annotations

import json
import statistics
import subprocess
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


def median_graphs(found: list[Run]) -> str:
    """A run without a failure counts as one graph more than it had."""
    graphs = statistics.median_high(run.graphs or MOST_GRAPHS + 1 for run in found)
    return f"{graphs:,}" if graphs <= MOST_GRAPHS else f"over {MOST_GRAPHS:,}"


def rows() -> Iterator[list[str]]:
    for erratum in ERRATA:
        families = (("--family", "dissection"), ("--family", "grammar"), ())
        found = [runs(erratum, *each, "--no-shrink") for each in families]
        seconds = statistics.median(run.seconds for run in found[-1])
        shrunk = statistics.median_high(run.vertices for run in runs(erratum))
        yield [f"`{erratum}`", *map(median_graphs, found), f"{seconds:.3f}", str(shrunk)]


if __name__ == "__main__":
    graphs = [f"graphs, {family}" for family in ("`dissection`", "`grammar`", "all families")]
    print_table(["erratum", *graphs, "seconds, all families", "vertices after shrinking"], rows())
