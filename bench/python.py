"""outerdraw.layout, with its conversions and its check, against networkx's planar_layout."""

import statistics
import time
from collections.abc import Callable
from functools import partial

import networkx
import outerdraw
from tables import print_table


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def main() -> None:
    rows = []
    for family in ("triangulation", "dissection"):
        graph = outerdraw.generate(family, 100_000)
        ours = statistics.median(seconds(partial(outerdraw.layout, graph)) for _ in range(5))
        theirs = seconds(partial(networkx.planar_layout, graph))
        rows.append([family, f"{ours:.2f}", f"{theirs / ours:.0f}"])
    print_table(["family", "seconds at 10^5", "networkx / outerdraw"], rows)


if __name__ == "__main__":
    main()
