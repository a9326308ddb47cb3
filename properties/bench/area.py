"""The area tables of docs/, and docs/area.svg.

With ../shared/bench beside the checkout, the graphs are its own, and OGDF's areas on them are shown.
"""

import csv
import json
import math
import subprocess
import sys
from collections.abc import Iterator

from tables import OUTERDRAW, ROOT, print_table

SHARED = ROOT.parent / "shared/bench"
FAMILIES = ["maximal", "dissection", "balanced", "spine", "zigzag", "outerpath", "fan"]
HARD = ["comet", "spider", "turns", "tall", "tree", "cactus", "outerplanar"]
SIZES = [100, 1000, 10_000, 100_000]
Areas = dict[tuple[str, int], dict[str, int]]


def output(*command: object, stdin: str = "") -> str:
    return subprocess.run(list(map(str, command)), input=stdin, stdout=subprocess.PIPE, text=True, check=True).stdout


def graph(family: str, n: int, *options: object, seed: int = 1) -> str:
    if family in FAMILIES and not options and SHARED.is_dir():
        return output(sys.executable, SHARED / "graphs.py", family, n, seed)
    return output(OUTERDRAW, "gen", family, "-n", n, "--seed", seed, "-T", "edges", *options)


def drawn(edges: str, *options: str) -> tuple[int, str]:
    """The certified area, and the winning candidate."""
    drawing = json.loads(output(OUTERDRAW, "draw", "--order", "ids", *options, stdin=edges))
    return int(drawing["area"]), str(drawing.get("best"))


def convex_rows(areas: Areas) -> Iterator[list[str]]:
    if SHARED.is_dir():
        for row in csv.DictReader((SHARED / "ogdf-area.tsv").read_text().splitlines(), delimiter="\t"):
            areas[row["family"], int(row["n"])] = {"OGDF": int(row["area"])}
    for family in FAMILIES + HARD:
        cells = []
        for n in SIZES:
            edges = graph(family, n)
            found = areas.setdefault((family, n), {})
            found["literal"] = drawn(edges)[0]
            found["--best"], winner = drawn(edges, "--best")
            ogdf = f" / {found['OGDF'] / n:.0f}" if "OGDF" in found else ""
            cells.append(f"{found['literal'] / n:.1f} / **{found['--best'] / n:.2f}**{ogdf}")
        yield [family, *cells, winner]


def spread_rows() -> Iterator[list[str]]:
    sizes = [round(100 * 10 ** (i / 20)) for i in range(61)]
    for family in FAMILIES:
        ratios = sorted(drawn(graph(family, n, seed=n), "--best")[0] / n for n in sizes)
        yield [
            family,
            f"{ratios[len(ratios) // 2]:.2f}",
            f"{ratios[-1]:.2f}",
            f"{sum(r <= 2 for r in ratios)} of {len(ratios)}",
        ]


def strict_rows() -> Iterator[list[str]]:
    for family in ("maximal", "dissection", "outerpath", "tree", "cactus", "outer-1-planar", "outer-1-path"):
        options = ["--crossings"] if family.startswith("outer-1") else ["-a", "strict"]
        edges = graph(family, 10_000)
        literal, (best, winner) = drawn(edges, *options)[0], drawn(edges, *options, "--best")
        yield [family, f"{literal / 10_000:.1f}", f"{best / 10_000:.1f}", f"{literal / best:.1f}", winner]


def lower_bound_rows(family: str, option: str, algorithm: str) -> Iterator[list[str]]:
    for size in (4, 9, 32, 127, 512):
        counts = [size * factor for factor in (2, 20, 200)]
        areas = [drawn(graph(family, n, option, size), "-a", algorithm)[0] for n in counts]
        yield [str(size), *(f"{area / n / size**2:.3f}" for area, n in zip(areas, counts, strict=True))]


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
    print_table(["family", *(f"n = {n:,}" for n in SIZES), "winner at the largest n"], convex_rows(areas))
    (ROOT / "docs/area.svg" if SHARED.is_dir() else ROOT / "build/area.svg").write_text(plot(areas))
    print_table(["family", "median", "largest", "within 2n"], spread_rows())
    print_table(["family", "literal", "`--best`", "gain", "winner"], strict_rows())
    print_table(["k", "n = 2k", "n = 20k", "n = 200k"], lower_bound_rows("theorem8", "-k", "outerpath"))
    print_table(["d", "n = 2d", "n = 20d", "n = 200d"], lower_bound_rows("theorem14", "-d", "diameter"))


if __name__ == "__main__":
    main()
