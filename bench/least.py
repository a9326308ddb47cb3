"""How often and how soon --least settles a random graph, beside Z3, and how far above it --best and --polish are."""

from __future__ import annotations

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from area import graph, output
from tables import BUILD, OUTERDRAW, print_table

SEEDS = range(1, 1 + (int(sys.argv[1]) if len(sys.argv) > 1 else 20))
Z3_SECONDS = 5
# A triangulation's faces are strictly convex anyway.
CASES = [
    ("triangulation", "convex", (8, 10, 20, 30, 40, 50)),
    ("dissection", "convex", (8, 10, 20, 30, 40, 50)),
    ("dissection", "strict", (8, 10, 20, 25, 30)),
]


class Run(NamedTuple):
    is_settled: bool
    seconds: float
    best: float
    polish: float


def measured(one_graph: str, faces: str) -> Run:
    start = time.perf_counter()
    least = json.loads(output(OUTERDRAW, "draw", "-q", "-a", faces, "--least", stdin=one_graph))
    seconds = time.perf_counter() - start
    others = [
        json.loads(output(OUTERDRAW, "draw", "-a", faces, way, stdin=one_graph)) for way in ("--best", "--polish")
    ]
    if min(other["area"] for other in others) < least["area_at_least"]:
        raise SystemExit(f"a drawing is below the bound: {one_graph}")
    return Run(least["least"], seconds, *(other["area"] / least["area"] for other in others))


def z3_seconds(one_graph: str, faces: str) -> float:
    start = time.perf_counter()
    command = [str(BUILD / "outerdraw-least"), "solve", *([faces] if faces == "strict" else [])]
    try:
        subprocess.run(command, input=one_graph, text=True, capture_output=True, timeout=Z3_SECONDS, check=True)
    except subprocess.TimeoutExpired:
        return float("inf")
    return time.perf_counter() - start


def rows(pool: ThreadPoolExecutor) -> Iterator[list[str]]:
    for family, faces, sizes in CASES:
        z3 = 0.0
        for n in sizes:
            graphs = [graph(family, n, seed=seed) for seed in SEEDS]
            runs = list(pool.map(measured, graphs, [faces] * len(graphs)))
            settled = [run for run in runs if run.is_settled]
            seconds = statistics.median(run.seconds for run in runs)
            if z3 < Z3_SECONDS:
                z3 = statistics.median(pool.map(z3_seconds, graphs[:5], [faces] * 5))
            yield [
                family,
                faces,
                str(n),
                f"{len(settled) / len(runs):.0%}",
                f"{seconds:.3f}",
                f"{z3:.1f}" if z3 < Z3_SECONDS else f"over {Z3_SECONDS}",
                f"{statistics.mean(run.best for run in settled):.2f}",
                f"{statistics.mean(run.polish for run in settled):.2f}",
            ]


if __name__ == "__main__":
    header = ["family", "faces", "n", "settled", "seconds", "Z3's seconds", "`--best` / least", "`--polish` / least"]
    with ThreadPoolExecutor(2) as two_cores:
        print_table(header, rows(two_cores))
