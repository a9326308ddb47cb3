"""How high `outerdraw worst` climbs on five seeds, and how long that takes on one core."""

import json
import subprocess
import sys

from tables import OUTERDRAW, print_table, processor_seconds

SEEDS = range(1, 6)


def row(n: int) -> list[object]:
    start = processor_seconds()
    command = [OUTERDRAW, "worst", "height", "-n", str(n), "--json", "--seed"]
    heights = [json.loads(subprocess.check_output([*command, str(seed)]))["results"][0]["value"] for seed in SEEDS]
    seconds = (processor_seconds() - start) / len(SEEDS)
    tall = subprocess.check_output([OUTERDRAW, "gen", "tall", "-n", str(n)])
    height = json.loads(subprocess.check_output([OUTERDRAW, "draw"], input=tall))["height"]
    return [f"{n:,}", height, min(heights), max(heights), f"{seconds:.0f}"]


if __name__ == "__main__":
    sizes = map(int, sys.argv[1:] or ["30", "100", "300", "1000", "10000"])
    print_table(["n", "`gen tall`", "the worst seed", "the best seed", "seconds"], map(row, sizes))
