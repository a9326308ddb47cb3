"""How soon each generator finds each of the paper's errata, and how far the graph then shrinks.

With the path of an earlier release's outerdraw-campaign, it compares the speed of a default campaign instead.
"""

import json
import re
import statistics
import subprocess
import sys
from collections.abc import Iterator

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
GENERATORS: dict[str, list[str]] = {name: ["--family", name] for name in ("grammar", "dissection")}
GENERATORS["all families"] = []
SEEDS = range(1, 10)
MOST_GRAPHS = 200_000


def campaign(*options: str) -> tuple[int | None, int, float]:
    """The graphs to the failure, if there is one; the vertices of its graph; and the seconds."""
    start = processor_seconds()
    command = [OUTERDRAW, "campaign", "--json", "--jobs", "1", "--count", str(MOST_GRAPHS), *options]
    failure = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout).get("failure")
    seconds = processor_seconds() - start
    return (failure["case"], len(failure["graph"]["nodes"]), seconds) if failure else (None, 0, seconds)


def cells(erratum: str, generator: list[str]) -> list[str]:
    options = [["--as-printed", erratum, "--property", ERRATA[erratum], "--seed", str(s), *generator] for s in SEEDS]
    runs: list[tuple[int | None, int, float]] = []
    for each in options:
        runs.append(campaign(*each, "--no-shrink"))
        if (misses := sum(graphs is None for graphs, _, _ in runs)) > len(SEEDS) // 2:
            return [f"none in {MOST_GRAPHS:,}, on {misses} of {len(runs)} seeds", "", "", ""]
    counts = sorted(graphs or MOST_GRAPHS + 1 for graphs, _, _ in runs)
    sizes = sorted(campaign(*each)[1] for each, (graphs, _, _) in zip(options, runs, strict=True) if graphs)
    shrunk = f"{statistics.median_high(sizes)}" + (f" ({sizes[0]} to {sizes[-1]})" if sizes[0] < sizes[-1] else "")
    worst = f"{counts[-1]:,}" if counts[-1] <= MOST_GRAPHS else "none"
    return [f"{statistics.median_high(counts):,}", worst, f"{statistics.median(run[2] for run in runs):.3f}", shrunk]


def rows() -> Iterator[list[str]]:
    for erratum in ERRATA:
        for name, generator in GENERATORS.items():
            yield [f"`{erratum}`", name, *cells(erratum, generator)]


def graphs_a_second(*command: str) -> float:
    start = processor_seconds()
    report = subprocess.check_output([*command, "--seconds", "20", "--jobs", "1"], text=True)
    return int(re.findall(r"total: (\d+) graphs", report)[0]) / (processor_seconds() - start)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        old, new = graphs_a_second(sys.argv[1]), graphs_a_second(OUTERDRAW, "campaign")
        print_table(["graphs a second, earlier", "now", "ratio"], [[f"{old:.0f}", f"{new:.0f}", f"{new / old:.0f}"]])
    else:
        print_table(["erratum", "generator", "median graphs", "most graphs", "median seconds", "shrunk to"], rows())
