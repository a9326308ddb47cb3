"""From file to checked file: how time grows with ten times the vertices, and memory for each vertex.

An argument lowers the largest size: 6 stops at a million vertices.
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tables import BUILD, OUTERDRAW, print_table, run_once

RUNS: list[tuple[str, list[str]]] = [
    ("triangulation", []),
    ("spine", []),
    ("strip", []),
    ("triangulation", ["--best"]),
    ("outerpath", ["-a", "outerpath"]),
    ("dissection", ["-a", "diameter"]),
    ("outerpath", ["-a", "strict"]),
    ("dissection", ["-a", "polygon"]),
    ("outer-1-path", ["--crossings"]),
    ("outer-1-planar", ["--crossings"]),
]


def rows(folder: Path, powers: range) -> Iterator[list[str]]:
    for family, options in RUNS:
        measured = []
        for power in powers:
            graph = str(folder / "graph.edges")
            subprocess.run([OUTERDRAW, "gen", family, "-n", str(10**power), "--shuffle", "-o", graph], check=True)
            command = [OUTERDRAW, "draw", "-q", graph, *options, "-o", str(folder / "drawing.json")]
            measured.append(sorted(run_once(command) for _ in range(3 if power < 7 else 1))[1 if power < 7 else 0])
        growth = [f"{later[0] / earlier[0]:.1f}" for earlier, later in zip(measured, measured[1:], strict=False)]
        seconds, memory = measured[-1]
        yield [
            family,
            f"`{' '.join(options) or '-a convex'}`",
            *growth,
            f"{seconds:.1f}",
            str(memory // 10 ** powers[-1]),
        ]


def memory_from_json(folder: Path) -> Iterator[list[str]]:
    graph, drawing, n = str(folder / "graph.json"), str(folder / "drawing.json"), 10**6
    for family in ("strip", "triangulation"):
        subprocess.run([OUTERDRAW, "gen", family, "-n", str(n), "--shuffle", "-o", graph], check=True)
        commands = (["draw", "-q", graph, "-o", drawing], ["check", "-q", drawing])
        yield [family, *(str(run_once([OUTERDRAW, *command])[1] // n) for command in commands)]


def main() -> None:
    powers = range(4, int(sys.argv[1]) + 1 if len(sys.argv) > 1 else 8)
    steps = [f"10^{power} / 10^{power - 1}" for power in powers[1:]]
    with tempfile.TemporaryDirectory(dir=BUILD) as folder:
        print_table(
            ["family", "options", *steps, f"seconds at 10^{powers[-1]}", "bytes a vertex"], rows(Path(folder), powers)
        )
        print_table(["bytes a vertex from JSON, 10^6", "`draw`", "`check`"], memory_from_json(Path(folder)))


if __name__ == "__main__":
    main()
