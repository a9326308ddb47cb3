"""figures.py OUTERDRAW FOLDER. Has outerdraw draw the figures of the manual, which are kept in docs/figures.

It fails if a figure does not show what its name says.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

Points = dict[str, tuple[int, int]]
BARE = ["-q", "--no-caption", "-T", "svg"]

SEPARATED: Points = {"u": (0, 1), "a": (1, 0), "b": (2, 0), "v": (3, 1)}
BLOCK: Points = {"a": (0, 0), "c": (3, 0), "d": (3, 1), "e": (1, 2), "b": (0, 1)}
TOP: Points = {"u": (0, 0), "v": (3, 1), "p": (4, 2), "q": (2, 1)}
SIDE: Points = {"v": (0, 0), "p": (3, 1), "q": (4, 2), "u": (1, 1)}
ROOT = "--root u v"
GATES = "--gates a b c d"
SLOPES = "--root u v --slopes 2 4"
SIGMA = "--root u v --slopes 2 4 --sigma 1"

# The property, a cycle that has it, the vertices that move so that it fails, and the options of `check`.
PAIRS: list[tuple[str, Points, Points, str]] = [
    ("internally-convex", {"a": (0, 0), "b": (3, 0), "c": (2, 1), "d": (0, 3)}, {"c": (1, 1)}, ""),
    ("internally-strictly-convex", {"a": (0, 0), "b": (3, 0), "c": (2, 2), "d": (0, 3)}, {"c": (2, 1)}, ""),
    ("P1", SEPARATED, {"v": (3, 2)}, ROOT),
    ("P2", SEPARATED, {"b": (2, -1)}, ROOT),
    ("P2-faces", {"u": (0, 1), "a": (1, 0), "b": (2, 0), "c": (3, 0), "v": (4, 1)}, {"b": (2, -1)}, ROOT),
    ("P3", {"u": (0, 1), "a": (1, 0), "v": (2, 1)}, {"a": (1, 2)}, ROOT),
    ("P4", SEPARATED, {"b": (3, 0)}, ROOT),
    ("W", SEPARATED, {"v": (4, 1)}, ""),
    ("H", SEPARATED, {"a": (1, -1), "b": (2, -1)}, ""),
    ("B1", BLOCK, {"d": (3, 2)}, GATES),
    ("B2", BLOCK, {"e": (0, 2)}, GATES),
    ("B3", BLOCK, {"e": (3, 2)}, GATES),
    ("T1", TOP, {"v": (5, 1)}, SLOPES),
    ("T2", TOP, {"q": (1, 1)}, SLOPES),
    ("S1", SIDE, {"u": (2, 1)}, SIGMA),
    ("S2", SIDE, {"q": (2, 2)}, SIGMA),
    ("width-property", {"u": (0, 0), "v": (2, 1), "p": (1, 1)}, {"v": (3, 1)}, "--root u v --slopes 1 1"),
    ("height-property", {"u": (0, 0), "v": (2, 1), "p": (1, 2)}, {"p": (1, 3)}, SLOPES),
]

# The erratum, its algorithm, and the size and the chords of its smallest example.
ERRATA: list[tuple[str, str, int, list[tuple[int, int]]]] = [
    ("step3", "convex", 7, [(1, 5), (1, 6), (2, 4), (2, 5)]),
    ("last-level", "convex", 8, [(1, 6), (1, 7), (2, 6), (3, 5), (3, 6)]),
    ("small-level", "convex", 24, [(1, 22), (5, 21), (8, 19), (11, 17)]),
    ("side-index", "diameter", 8, [(0, 4)]),
    ("side-sigma", "diameter", 10, [(0, 6), (1, 5)]),
    ("lone-triangle", "diameter", 3, []),
]

# Graphs that `worst area --least` has found, by the faces that they are drawn with: the size, the area and the chords.
NEED_MOST: dict[str, list[tuple[int, int, str]]] = {
    "convex": [(10, 15, "1-3 4-6 7-9"), (15, 24, "3-5 7-11 8-10 12-14"), (20, 32, "0-2 4-6 10-12 16-18")],
    "strict": [
        (10, 16, "2-9 3-9 5-9 6-9"),
        (13, 20, "2-12 4-12 6-12 8-12 10-12"),
        (20, 35, "0-16 2-16 3-16 5-16 7-16 8-16 10-16 12-16 13-16 16-19"),
    ],
}

# The candidate of --best, the options of `gen` for a graph on which it wins, and those of `draw`.
WINNERS: list[tuple[str, str, str]] = [
    ("rows", "dissection -n 24 --seed 2", "--best"),
    ("folded-rows", "balanced -n 250", "--best"),
    ("paced-rows", "spine -n 250", "--best"),
    ("diagonal-rows", "turns -n 60 --seed 3", "--best"),
    ("components", "outerplanar -n 40 --seed 2", "--best"),
    ("boxes", "spider -n 401", "--best"),
    ("bent-rows", "dissection -n 24 --seed 4", "--best -a strict"),
    ("spread-rows", "cactus -n 150", "--best -a strict"),
    ("bent-rows+shear", "cactus -n 24 --seed 2", "--best -a strict"),
    ("polished", "cactus -n 24 --seed 2", "--polish -a strict"),
]

# The README's pictures: a family of `gen`, and the options of `draw --polish`.
POLISHED: list[tuple[str, str, str]] = [
    ("convex", "dissection", ""),
    ("strict", "dissection", "-a strict"),
    ("crossings", "outer-1-planar", "--crossings"),
]


def outerdraw(*words: str, given: str = "", status: int = 0) -> str:
    done = subprocess.run([sys.argv[1], *words], input=given, capture_output=True, text=True, check=False)
    if done.returncode != status:
        raise SystemExit(f"exit status {done.returncode}, and not {status}: {words}\n{done.stdout[:200]}{done.stderr}")
    return done.stdout


def side_by_side(*pictures: str) -> str:
    sizes = [[float(length) for length in re.findall(r'(?:width|height)="([\d.]+)"', svg)[:2]] for svg in pictures]
    parts, left = [], 0.0
    for svg, (width, _) in zip(pictures, sizes):
        parts.append(svg.replace("<svg ", f'<svg x="{left:g}" ', 1))
        left += width
    size = f'width="{left:g}" height="{max(height for _, height in sizes):g}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>\n<rect {size} fill="white"/>\n{"".join(parts)}</svg>\n'


def judged(name: str, points: Points, options: str, status: int) -> str:
    ids = list(points)
    nodes = [{"id": vertex, "x": x, "y": y} for vertex, (x, y) in points.items()]
    drawing = json.dumps({"nodes": nodes, "edges": list(zip(ids, ids[1:] + ids[:1]))})
    return outerdraw("check", "--require", name, *options.split(), *BARE, given=drawing, status=status)


def cycle_with(n: int, chords: Iterable[Sequence[object]]) -> str:
    return "".join(f"{u} {v}\n" for u, v in [*((v, (v + 1) % n) for v in range(n)), *chords])


def least(faces: str, n: int, area: int, chords: str) -> str:
    graph = cycle_with(n, (chord.split("-") for chord in chords.split()))
    text = outerdraw("draw", "--order", "ids", "-a", faces, "--least", given=graph)
    drawing = json.loads(text)
    if (drawing["area"], drawing["least"]) != (area, True):
        raise SystemExit(f"the least area with the chords {chords} is not {area}")
    return outerdraw("check", "--promised", "--equal-axes", "-T", "svg", given=text)


def figures() -> Iterator[tuple[str, str]]:
    for name, points, moved, options in PAIRS:
        yield name, side_by_side(judged(name, points, options, 0), judged(name, points | moved, options, 1))

    for name, algorithm, n, chords in ERRATA:
        graph = cycle_with(n, chords)
        draw = ["draw", "--order", "ids", "-a", algorithm]
        outerdraw(*draw, "--as-printed", name, given=graph, status=3)
        repaired = outerdraw(*draw, *BARE, given=graph)
        if name == "step3":  # The only one that leaves a drawing as it is printed.
            printed = outerdraw(*draw, "--as-printed", name, "--no-check", given=graph)
            repaired = side_by_side(outerdraw("check", "--promised", *BARE, given=printed, status=1), repaired)
        yield name, repaired

    for faces, graphs in NEED_MOST.items():
        yield f"least-{faces}", side_by_side(*(least(faces, *each) for each in graphs))

    for name, recipe, options in WINNERS:
        graph = outerdraw("gen", *recipe.split())
        if (winner := json.loads(outerdraw("draw", *options.split(), given=graph))["best"]) != name:
            raise SystemExit(f"{winner} wins on {recipe}, and not {name}")
        yield name.replace("+", "-"), outerdraw("draw", *options.split(), "--equal-axes", *BARE, given=graph)

    for name, family, options in POLISHED:
        graph = outerdraw("gen", family, "-n", "30", "--seed", "5")
        yield name, outerdraw("draw", "--polish", *options.split(), "-T", "svg", given=graph)

    with tempfile.TemporaryDirectory() as found:
        layout = [sys.executable, str(Path(__file__).parents[1] / "examples/guide/layout.py")]
        outerdraw("crosscheck", "--thorough", "--persistent", "--save", found, "--", *layout, status=1)
        yield "counterexample", (Path(found) / "counterexample.svg").read_text()
        port = [sys.executable, str(Path(__file__).parents[1] / "tests/command/ports.py"), "2"]
        words = ["crosscheck", "--port", "theorem2", "--persistent", "--save", f"{found}/port"]
        outerdraw(*words, "--", *port, "step 2: turned inwards", status=1)
        yield "first-difference", (Path(found) / "port/counterexample.svg").read_text()

    yield "step", outerdraw("explain", "--step", "case2-step2", given=outerdraw("gen", "tall", "-n", "22"))


if __name__ == "__main__":
    for figure, text in figures():
        (Path(sys.argv[2]) / f"{figure}.svg").write_text(text)
