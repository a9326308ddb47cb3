"""The area tables of docs/, and docs/area.svg."""

import csv
import json
import math
import subprocess
from collections.abc import Iterator
from statistics import median_high

from tables import OUTERDRAW, ROOT, print_table

FAMILIES = ["triangulation", "dissection", "balanced", "spine", "strip", "outerpath", "fan"]
HARD = ["comet", "spider", "turns", "tall", "tree", "cactus", "outerplanar"]
SIZES = [100, 1000, 10_000, 100_000]
STRICT_SEEDS = {100: 200, 10_000: 20}
# Twice the least area of a strictly convex lattice polygon with 3, 4, ... corners: OEIS A070911.
TWICE_LEAST = [1, 2, 5, 6, 13, 14, 21, 28, 43, 48, 65, 80, 103, 118, 151, 174, 213, 242, 289, 328]
Areas = dict[tuple[str, int], dict[str, int]]


def output(*command: object, stdin: str = "") -> str:
    return subprocess.run(list(map(str, command)), input=stdin, stdout=subprocess.PIPE, text=True, check=True).stdout


def graph(family: str, n: int, *options: object, seed: int = 1) -> str:
    return output(OUTERDRAW, "gen", family, "-n", n, "--seed", seed, *options)


def drawn_each(graphs: str, *options: str) -> list[tuple[int, str]]:
    """For each graph, the certified area and the winning candidate."""
    drawings = map(json.loads, output(OUTERDRAW, "draw", *options, stdin=graphs).splitlines())
    return [(int(drawing["area"]), str(drawing.get("best"))) for drawing in drawings]


def drawn(one_graph: str, *options: str) -> tuple[int, str]:
    return drawn_each(one_graph, *options)[0]


def uncrossed(edges: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """Those that cross no other, each before the ones under it."""
    ordered = sorted(edges, key=lambda edge: (edge[0], -edge[1]))
    crossed: set[tuple[int, int]] = set()
    over: list[tuple[int, int]] = []
    for u, v in ordered:
        while over and over[-1][1] <= u:
            over.pop()
        if over and over[-1][1] < v:
            crossed |= {over.pop(), (u, v)}
        else:
            over.append((u, v))
    return [edge for edge in ordered if edge not in crossed]


def packing_bound(one_graph: str, crossings: bool) -> float:
    """Each face takes the least area of a lattice polygon of its size: a strictly convex one, or with crossings any."""
    twice = 0
    chains: list[tuple[int, int]] = []  # The edges under none so far, the leftmost last.
    for u, v in reversed(uncrossed([(edge["source"], edge["target"]) for edge in json.loads(one_graph)["edges"]])):
        sides = []
        while chains and chains[-1][1] <= v:
            sides.append(chains.pop())
        if [u, *(side[1] for side in sides)] == [*(side[0] for side in sides), v]:
            k = len(sides) + 1
            twice += k - 2 if crossings else max(TWICE_LEAST[min(k - 3, len(TWICE_LEAST) - 1)], k**3 // 101)
        chains.append((u, v))
    return twice / 2


def convex_rows(areas: Areas) -> Iterator[list[str]]:
    lines = (ROOT / "bench/ogdf-area.tsv").read_text().splitlines()
    for row in csv.DictReader((line for line in lines if not line.startswith("#")), delimiter="\t"):
        areas[row["family"], int(row["n"])] = {"OGDF": int(row["area"])}
    for family in FAMILIES + HARD:
        for n in SIZES:
            given = graph(family, n)
            found = areas.setdefault((family, n), {})
            found["literal"] = drawn(given)[0]
            found["--best"], winner = drawn(given, "--best")
        ogdf = f"{found['OGDF'] / n:.0f}" if "OGDF" in found else ""
        yield [family, f"{found['literal'] / n:.1f}", f"{found['--best'] / n:.2f}", ogdf, winner]


def spread_rows() -> Iterator[list[str]]:
    sizes = [round(100 * 10 ** (i / 20)) for i in range(61)]
    for family in [*FAMILIES, "turns", "tall"]:
        ratios = sorted(drawn(graph(family, n, seed=n), "--best")[0] / n for n in sizes)
        yield [
            family,
            f"{ratios[len(ratios) // 2]:.2f}",
            f"{ratios[-1]:.2f}",
            f"{sum(r <= 2 for r in ratios)} of {len(ratios)}",
        ]


def strict_rows() -> Iterator[list[str]]:
    for family in ("dissection", "cactus", "outer-1-planar", "outerpath", "outer-1-path", "triangulation"):
        crossings = family.startswith("outer-1")
        options = ["--crossings"] if crossings else ["-a", "strict"]
        for n, seeds in STRICT_SEEDS.items():
            graphs = graph(family, n, "--count", seeds)
            literal = [area / n for area, _ in drawn_each(graphs, *options)]
            best = [area / n for area, _ in drawn_each(graphs, *options, "--best")]
            bound = median_high(packing_bound(line, crossings) for line in graphs.splitlines()) / n
            figures = (median_high(literal), median_high(best), max(best))
            yield [family, f"{n:,}", *(f"{figure:.1f}" for figure in figures), f"{bound:.2f}"]


def worst_of_many_seeds() -> list[str]:
    areas = drawn_each(graph("dissection", 100, "--count", 5000), "-a", "strict", "--best")
    return [f"{area / 100:.1f}" for area, _ in sorted(areas, reverse=True)[:2]]


def ladders_and_fan(n: int) -> str:
    """Four ladders and a fan of 4-cycles, on the five sides of a pentagon."""
    part = n // 5 // 2 * 2 + 1
    edges = [(v, (v + 1) % (5 * part)) for v in range(5 * part)]
    edges += [(0, v) for v in range(3, part + 1, 2)]
    edges += [(k * part + i, ((k + 1) * part - i) % (5 * part)) for k in range(1, 5) for i in range(part // 2)]
    return "".join(f"{u} {v}\n" for u, v in edges)


def ladder_rows() -> Iterator[list[str]]:
    for n in (1000, 4000, 16_000):
        given = ladders_and_fan(n)
        size = len(set(given.split()))
        yield [f"{size:,}", f"{drawn(given, '-a', 'strict', '--best', '--order', 'ids')[0] / size:.0f}"]


def lower_bound_rows(family: str, option: str, algorithm: str) -> Iterator[list[str]]:
    for size in (4, 9, 32, 127, 512):
        counts = [size * factor for factor in (2, 20, 200)]
        areas = [drawn(graph(family, n, option, size), "-a", algorithm)[0] for n in counts]
        yield [str(size), *(f"{area / n / size**2:.3f}" for area, n in zip(areas, counts))]


def plot(areas: Areas) -> str:
    def at(n: int, area: int) -> tuple[float, float]:
        return round(70 + 160 * (math.log10(n) - 2), 1), round(400 - 46 * (math.log10(area) - 2), 1)

    def text(x: float, y: float, words: str, style: str = "") -> str:
        return f'<text x="{x}" y="{y}" {style}>{words}</text>'

    def line(points: list[tuple[float, float]], style: str) -> str:
        return f'<polyline fill="none" {style} points="{" ".join(f"{x},{y}" for x, y in points)}"/>'

    parts = ['<rect width="100%" height="100%" fill="white"/>', text(305, 444, "n"), text(14, 18, "area")]
    for power in range(2, 11):
        parts.append(line([at(100, 10**power), at(10**5, 10**power)], 'stroke="#e2e6ea"'))
        parts.append(text(24, at(100, 10**power)[1] + 4, f'10<tspan dy="-5" font-size="9">{power}</tspan>'))
    parts += [text(at(n, 100)[0], 422, f"{n:,}", 'text-anchor="middle"') for n in SIZES]
    for i, (name, colour) in enumerate((("OGDF", "#d9730d"), ("literal", "#1f5fd0"), ("--best", "#1a7f37"))):
        parts.append(text(570, 60 + 20 * i, name, f'fill="{colour}" font-weight="bold"'))
        for family in FAMILIES:
            points = [at(n, areas[family, n][name]) for n in SIZES if name in areas[family, n]]
            parts.append(line(points, f'stroke="{colour}" stroke-width="1.5" opacity="0.75"'))
    parts.append(line([at(100, 100), at(10**5, 10**5)], 'stroke="#000" stroke-dasharray="4 4"'))
    parts += [text(570, 120, "dashed: area = n", 'fill="#555"'), text(570, 140, "one line a family", 'fill="#555"')]
    header = '<svg xmlns="http://www.w3.org/2000/svg" width="700" height="455" font-family="sans-serif" font-size="13">'
    return "\n".join([header, *parts, "</svg>\n"])


def main() -> None:
    areas: Areas = {}
    print_table(["family", "the paper", "`--best`", "OGDF", "the winner of `--best`"], convex_rows(areas))
    (ROOT / "docs/area.svg").write_text(plot(areas))
    print_table(["family", "median", "largest", "within 2n"], spread_rows())
    print_table(["family", "n", "the paper", "`--best`", "`--best`, worst seed", "the faces alone"], strict_rows())
    print_table(["worst of 5,000 dissections", "the next"], [worst_of_many_seeds()])
    print_table(["n", "area / n"], ladder_rows())
    print_table(["k", "n = 2k", "n = 20k", "n = 200k"], lower_bound_rows("theorem8", "-k", "outerpath"))
    print_table(["d", "n = 2d", "n = 20d", "n = 200d"], lower_bound_rows("theorem14", "-d", "diameter"))


if __name__ == "__main__":
    main()
