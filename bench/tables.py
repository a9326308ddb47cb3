"""What the measuring scripts share."""

import json
import os
import resource
import statistics
import subprocess
import time
from collections.abc import Iterable, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"
OUTERDRAW = str(BUILD / "outerdraw")


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, a row at a time."""
    print("\n| " + " | ".join(header) + " |\n|" + "---|" * len(header))
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def processor_seconds() -> float:
    """Of the children so far. Unlike the clock's, they hardly depend on what else is running."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run_once(command: list[str]) -> tuple[float, int]:
    """Seconds and peak bytes."""
    start = time.perf_counter()
    silent = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ, file_actions=silent), 0)
    if status != 0:
        raise SystemExit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss * 1024


def benchmark_times(wanted: str, *options: str) -> dict[str, float]:
    """By name, the median milliseconds of the Google benchmarks that match."""
    report = BUILD / "bench.json"
    command = ["./outerdraw-bench", f"--benchmark_filter={wanted}", f"--benchmark_out={report}", *options]
    command.append("--benchmark_enable_random_interleaving")  # So that a slow spell of the machine hits all alike.
    subprocess.run(command, cwd=BUILD, stdout=2, check=True)
    results = json.loads(report.read_text())["benchmarks"]
    if any(result.get("error_occurred") for result in results):
        raise SystemExit("a benchmark gave a wrong answer")
    runs: dict[str, list[float]] = {}
    for result in results:
        if result["run_type"] == "iteration":
            runs.setdefault(result["name"].split("/repeats:")[0], []).append(result["real_time"])
    return {name: statistics.median(each) for name, each in runs.items()}
