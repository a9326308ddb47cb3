"""How soon a default campaign on one core finds faults that need a large graph, and checkers that have gone blind.

The faults are planted in a copy of the sources. It is built once, and a variable switches one of them on.
"""

import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from tables import BUILD, ROOT, print_table

COPY = BUILD / "planted"
SWITCH = """#include <cstdlib>
inline bool is_planted(int fault) {
  static const int chosen = std::atoi(std::getenv("OUTERDRAW_FAULT"));
  return fault == chosen;
}
"""


class Fault(NamedTuple):
    name: str
    path: str
    right: str  # An expression, of which the first occurrence is changed.
    wrong: str


NEED_SIZE = [
    Fault("Theorem 2's x has 16 bits", "reference/theorem2/formulas.hpp", "p.x + 1", "short(p.x + 1)"),
    Fault("Theorem 2's y has 8 bits", "reference/theorem2/formulas.hpp", "highest + 1", "(signed char)(highest + 1)"),
    Fault("a subtree's size has 16 bits", "reference/theorem2/theorem3_path.cpp",
          "std::max(alpha, tree.size(child))", "std::max(alpha, tree.size(child) & 0xFFFF)"),
    Fault("a gate's column has 16 bits", "reference/theorem12/lemma11_block.cpp",
          "column + width", "(column + width) & 0xFFFF"),
    Fault("a vertex's number in its face has 12 bits", "reference/theorem12/lemma9_slanted_face.hpp",
          "slanted_vertex(v2.x, j)", "slanted_vertex(v2.x, j & 0xFFF)"),
    Fault("a slope has 16 bits", "reference/theorem15/top_and_side.cpp",
          "first_a - 1 + widths[node]", "first_a - 1 + (widths[node] & 0xFFFF)"),
    Fault("Lemma 17 stops after 2^15 edges", "reference/theorem15/lemma17_no_triangles.cpp",
          "!state.removed[edge]", "!state.removed[edge] || edge > 0x8000"),
]  # fmt: skip
BLIND = [
    Fault("`grid` looks at x alone", "checkers/grid_lines.cpp", "denominator(points[v].y) != 1", "false"),
    Fault("`planar` passes one crossing", "checkers/planarity.cpp",
          "contacts.crossings.empty()", "contacts.crossings.size() < 2"),
    Fault("`outerplanar` passes an enclosed vertex", "checkers/planarity.cpp", "!external[rank]", "false"),
    Fault("`outer-1-planar` passes an enclosed vertex", "checkers/planarity.cpp",
          "objection ? objection : enclosed_vertex(judged, property)",
          "objection || property != Property::outerplanar ? objection : enclosed_vertex(judged, property)"),
    Fault("`embedding` passes another outer face", "checkers/embedding.cpp", "!arrangement_.outer[next]", "false"),
    Fault("`embedding` passes a mirror image", "checkers/embedding.cpp", "judged.options().allow_mirror", "true"),
    Fault("strict convexity passes a straight angle", "checkers/convexity.cpp", "strict ? 1 : 0", "0"),
    Fault("convexity passes a dangling edge", "checkers/convexity.cpp", "!dangling", "true"),
    Fault("`convex` passes two components", "checkers/convexity.cpp", "arrangement.component_count > 1", "false"),
    Fault("`P1` passes a higher u", "checkers/separated.cpp", "at[u].y == at[v].y", "at[u].y >= at[v].y"),
    Fault("`P2` passes a lower neighbour", "checkers/separated.cpp", "at[w].y != below", "at[w].y > below"),
    Fault("`P2-faces` looks at u alone", "checkers/separated.cpp", "w == root.v", "false"),
    Fault("`P3` passes the row of u", "checkers/separated.cpp", "at[w].y > below", "at[w].y > below + 1"),
    Fault("`P4` passes the column of v", "checkers/separated.cpp", "at[w].x >= at[v].x", "at[w].x > at[v].x"),
    Fault("`W` and `H` pass the last line but one", "checkers/grid_lines.cpp",
          "Rational(line) <= (vertical ? box.high.x : box.high.y)",
          "Rational(line) + 1 < (vertical ? box.high.x : box.high.y)"),
    Fault("`height-recurrence` allows a row more", "checkers/recurrence.cpp",
          "Recurrence(arcs)(0)", "Recurrence(arcs)(0) + 1"),
    Fault("`B1` passes a longer gate", "checkers/block.cpp", "at[gate.v].y == 1", "at[gate.v].y >= 1"),
    Fault("`B2` passes the gate's column", "checkers/block.cpp", "at[w].x > at[end].x", "at[w].x >= at[end].x"),
    Fault("`B3` passes the gate's column", "checkers/block.cpp", "at[w].x < at[end].x", "at[w].x <= at[end].x"),
    Fault("`T1` passes b + 1", "checkers/wedge.cpp", "sigma.x <= wedge.b", "sigma.x <= wedge.b + 1"),
    Fault("`S1` passes another height", "checkers/wedge.cpp", "sigma.y == expected.y", "true"),
    Fault("`T2` and `S2` pass a slope of a - 1", "checkers/wedge.cpp", "Wide(wedge.a)", "Wide(wedge.a - 1)"),
    Fault("`T2` and `S2` look at no edge", "checkers/wedge.cpp", "at[low].y >= corner.y", "true"),
    Fault("`width-property` allows a stride more", "checkers/wedge.cpp", "2 * wedge.b", "2 * wedge.b + 1"),
    Fault("`height-property` allows a stride more", "checkers/wedge.cpp",
          "across ? way.x : way.y", "across ? way.x : decltype(way.x)(way.y - 1)"),
    Fault("`area` allows a line more", "checkers/area.cpp", "size <= limit", "size <= limit + 1"),
]  # fmt: skip
FAULTS = NEED_SIZE + BLIND


def build() -> None:
    source = COPY / "source"
    shutil.rmtree(source, ignore_errors=True)
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns("build", ".git"))
    for path in {fault.path for fault in FAULTS}:
        text = (ROOT / path).read_text()
        own = [(text.index(fault.right), i, fault) for i, fault in enumerate(FAULTS) if fault.path == path]
        for start, i, fault in sorted(own, reverse=True):
            switched = f"(is_planted({i}) ? ({fault.wrong}) : ({fault.right}))"
            text = text[:start] + switched + text[start + len(fault.right) :]
        (source / path).write_text('#include "graph/switch.hpp"\n' + text)
    (source / "graph/switch.hpp").write_text("#pragma once\n" + SWITCH)
    configure = ["cmake", "--preset", "release", "-B", str(COPY), "-DCMAKE_CXX_FLAGS=-w"]
    subprocess.run(configure, cwd=source, stdout=2, check=True)
    subprocess.run(["cmake", "--build", COPY, "--target", "outerdraw"], stdout=2, check=True)


def row(fault: int) -> list[str]:
    command = [str(COPY / "outerdraw"), "campaign", "--jobs", "1", "--no-shrink", "--json"]
    environment = {**os.environ, "OUTERDRAW_FAULT": str(fault)}
    with subprocess.Popen(command, cwd=COPY, env=environment, stdout=subprocess.PIPE, text=True) as process:
        output = process.stdout.read() if process.stdout else ""
        seconds = f"{os.wait4(process.pid, 0)[2].ru_utime:.1f}"
    failure = json.loads(output).get("failure") if output else {"kind": "a crash", "original_n": ""}
    found = [failure["kind"], str(failure["original_n"]), seconds] if failure else ["not found", "", seconds]
    return [FAULTS[fault].name, *found]


if __name__ == "__main__":
    build()
    chosen = [i for i, fault in enumerate(FAULTS) if len(sys.argv) == 1 or any(w in fault.name for w in sys.argv[1:])]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        print_table(["fault", "found by", "vertices", "seconds"], pool.map(row, chosen))
