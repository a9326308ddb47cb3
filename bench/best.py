"""The time of --best over that of the literal drawing, in the library and as a whole command, on the worst family."""

import statistics
import subprocess
import time

from tables import OUTERDRAW, benchmark_times, print_table


def command_ratio(faces: str, family: str, n: int) -> float:
    graph = subprocess.check_output([OUTERDRAW, "gen", family, "-n", str(n), "--shuffle", "-T", "edges"])
    command = [OUTERDRAW, "draw", "-q", *(["--crossings"] if faces == "strict" else [])]

    def seconds(*options: str) -> float:
        start = time.perf_counter()
        subprocess.run([*command, *options], input=graph, stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    return statistics.median(seconds("--best") / seconds() for _ in range(5))


def figures(times: dict[str, float], faces: str, family: str) -> list[float]:
    best = {n: times[f"{faces}-best/{family}/{n}"] for n in (1000, 3000, 10_000, 100_000)}
    ratios = [command_ratio(faces, family, n) for n in (10_000, 100_000)]
    ratios += [best[n] / times[f"{faces}-literal/{family}/{n}"] for n in (10_000, 100_000)]
    return [*ratios, max(best[1000], best[3000])]


def main() -> None:
    times = benchmark_times("^(convex|strict)-", "--benchmark_min_time=0.05")
    rows = []
    for faces in ("convex", "strict"):
        families = sorted({name.split("/")[1] for name in times if name.startswith(faces)})
        columns = zip(*(figures(times, faces, family) for family in families))
        rows.append([faces, len(families), *(f"{max(column):.1f}" for column in columns)])
    header = ["command, 10^4", "command, 10^5", "library, 10^4", "library, 10^5", "library's ms, small graph"]
    print_table(["faces", "families", *header], rows)


if __name__ == "__main__":
    main()
