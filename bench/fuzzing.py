"""How soon a fuzz target finds each of the paper's errata, from an empty corpus and on one core."""

import os
import re
import statistics
import subprocess
import tempfile
from collections.abc import Iterator

from tables import BUILD, print_table, processor_seconds

FUZZER = str(BUILD / "fuzz/outerdraw-fuzz")
TARGETS = dict.fromkeys(["step3", "last-level", "small-level"], "convex")
TARGETS |= dict.fromkeys(["side-index", "side-sigma", "lone-triangle"], "diameter")
SEEDS = range(1, 6)
MOST_SECONDS = 180


def fuzzed(target: str, seed: int, erratum: str) -> tuple[bool, int, float]:
    """Whether a property failed, after how many inputs, and after how many seconds."""
    command = [FUZZER, f"--target={target}", f"-seed={seed}", f"-max_total_time={MOST_SECONDS}", "-print_final_stats=1"]
    environment = {**os.environ, "OUTERDRAW_AS_PRINTED": erratum}
    # Naming each new function takes longer than finding most errata.
    environment["ASAN_OPTIONS"] = environment["UBSAN_OPTIONS"] = "symbolize=0"
    start = processor_seconds()
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    inputs = int(re.findall(r"number_of_executed_units: *(\d+)", done.stderr)[0])
    return ": property " in done.stderr, inputs, processor_seconds() - start


def finding_rows() -> Iterator[list[str]]:
    for erratum, target in TARGETS.items():
        found, inputs, seconds = zip(*(fuzzed(target, seed, erratum) for seed in SEEDS))
        times = [f"{statistics.median(seconds):.1f}", f"{max(seconds):.1f}" if all(found) else "not found"]
        yield [f"`{erratum}`", f"`{target}`", f"{statistics.median(inputs):,}", *times]


if __name__ == "__main__":
    print_table(["erratum", "target", "median inputs", "median seconds", "most seconds"], finding_rows())
