"""What the proved check adds to `draw`, and how that grows with ten times the vertices."""

import statistics
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tables import BUILD, OUTERDRAW, print_table, run_once

RUNS: list[tuple[str, int, list[str]]] = [
    ("star", 5, []),
    ("fan", 5, []),
    ("cycle", 5, []),
    ("triangulation", 6, []),
    ("outerplanar", 6, []),
    ("dissection", 6, ["--best"]),
    ("dissection", 6, ["-a", "strict"]),
    ("outer-1-planar", 6, ["--crossings"]),
]


def measure(family: str, n: int, options: list[str], folder: Path) -> tuple[float, float, int]:
    """The median seconds without and with --proved, and the peak bytes of the larger of the two programs."""
    graph = folder / "graph.edges"
    subprocess.run([OUTERDRAW, "gen", family, "-n", str(n), "--shuffle", "-o", graph], check=True)
    command = [OUTERDRAW, "draw", "-q", str(graph), *options, "-o", str(folder / "drawing.json")]
    runs = [(run_once(command)[0], *run_once([*command, "--proved"])) for _ in range(3)]
    plain, proved, memory = zip(*runs)
    return statistics.median(plain), statistics.median(proved), max(memory)


def rows(folder: Path) -> Iterator[list[str]]:
    for family, power, options in RUNS:
        _, earlier, earlier_memory = measure(family, 10 ** (power - 1), options, folder)
        plain, proved, memory = measure(family, 10**power, options, folder)
        ratios = ((proved - plain) / plain, proved / earlier, memory / earlier_memory)
        name = f"{family}, `{' '.join(options)}`" if options else family
        yield [name, f"10^{power}", *(f"{ratio:.1f}" for ratio in ratios), f"{proved:.1f}", str(memory // 10**power)]


if __name__ == "__main__":
    header = ["graph", "n", "proved check / `draw`", "growth of time", "growth of memory", "seconds", "bytes a vertex"]
    with tempfile.TemporaryDirectory(dir=BUILD) as scratch:
        print_table(header, rows(Path(scratch)))
