"""What it costs to confirm "not outer-1-planar": `recognize --crossings` over the same with --no-check."""

import itertools
import statistics
import subprocess
import time
from collections.abc import Iterator

from tables import OUTERDRAW, print_table


def with_k5(family: str, n: int) -> bytes:
    """A graph of `gen`, with five neighbours on its outer cycle made a clique."""
    edges = subprocess.check_output([OUTERDRAW, "gen", family, "-n", str(n), "-T", "edges"])
    return edges + "".join(f"{u} {v}\n" for u, v in itertools.combinations(range(n // 2, n // 2 + 5), 2)).encode()


def recognized(given: bytes, *options: str) -> tuple[float, bytes]:
    start = time.perf_counter()
    command = [OUTERDRAW, "recognize", "--crossings", "--json", "-q", *options]
    done = subprocess.run(command, input=given, stdout=subprocess.PIPE, check=False)
    if done.returncode != 1:
        raise SystemExit(f"exit status {done.returncode}: {command}")
    return time.perf_counter() - start, done.stdout


def rows() -> Iterator[list[str]]:
    inputs = {"all graphs, n = 9": subprocess.check_output(["nauty-geng", "-q", "9"])}
    inputs |= {f"{family} with a K5, n = 10^6": with_k5(family, 10**6) for family in ("dissection", "outer-1-planar")}
    for name, given in inputs.items():
        runs = [(recognized(given), recognized(given, "--no-check")[0]) for _ in range(3)]
        answers = runs[0][0][1]
        noes, confirmed = (answers.count(text) for text in (b'"outer_1_planar": false', b'"confirmed": true'))
        if not 0 < noes == confirmed:
            raise SystemExit(f"{name}: {confirmed} of {noes} noes are confirmed")
        ratio = statistics.median(checked / plain for (checked, _), plain in runs)
        seconds = statistics.median(checked for (checked, _), _ in runs)
        yield [name, f"{noes:,}", f"{ratio:.1f}", f"{seconds:.1f}"]


if __name__ == "__main__":
    print_table(["input", "graphs answered no", "time / `--no-check`", "seconds"], rows())
