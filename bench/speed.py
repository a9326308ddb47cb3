"""Runs the Google benchmarks, peers included, and prints their ratios."""

from tables import benchmark_times, print_table

FAMILIES = ["triangulation", "dissection", "outerpath", "spine", "balanced", "strip", "fan"]
RANDOM = FAMILIES[:4]
STREAMS = [("all-graphs", 9), ("sparse-graphs", 10), ("dissections", 50)]


def main() -> None:
    # Boost takes minutes on the regular families and at a million vertices, and so does CGAL on a fan.
    wanted = "^(literal|check|read|write|recognize|boyer)|^cgal/[^f]"
    wanted += f"|^chrobak-payne/({'|'.join(RANDOM)})/100000/"
    times = benchmark_times(wanted)

    def ratio(above: str, below: str, family: str, n: int) -> str:
        sums = [sum(times.get(f"{what}/{family}/{n}", 0) for what in side.split("+")) for side in (above, below)]
        value = sums[0] / sums[1]
        return f"{value:.{(value < 20) + (value < 2)}f}" if value else "-"

    columns = [
        ("Boost / literal, 10^5", "chrobak-payne", "literal", 10**5),
        ("CGAL / check, 10^5", "cgal", "check", 10**5),
        ("CGAL / check, 10^6", "cgal", "check", 10**6),
        ("I/O share, edge list", "read-edges+write", "literal+check", 10**6),
        ("I/O share, JSON", "read-json+write", "literal+check", 10**6),
    ]
    rows = ([family, *(ratio(above, below, family, n) for _, above, below, n in columns)] for family in FAMILIES)
    print_table(["family", *(column[0] for column in columns)], rows)
    pairs = [("boyer", "recognize"), ("boyer-verified", "recognize-command"), ("boyer", "recognize-command")]
    rows = ([f"{name}, n = {n}", *(ratio(*pair, name, n) for pair in pairs)] for name, n in STREAMS)
    print_table(["stream", "Boyer / library", "Boyer with his check / command", "Boyer / command"], rows)


if __name__ == "__main__":
    main()
