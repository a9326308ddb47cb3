"""Small, certified grid drawings of outerplanar and outer-1-planar graphs, and exact checks of any drawing.

A graph is a list of edges, a networkx graph or its edges, an igraph graph, a scipy sparse matrix, a dict of neighbours,
or a DataFrame or records with names such as source and target. Directions and repeated edges are passed over.
"""

import importlib
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from types import ModuleType
from typing import Any

from . import _core
from ._core import InputError
from ._graphs import warn, warn_of_bends
from ._numbering import Edge, GraphLike, Node, Numbering, printable, require_unsigned, users_graph
from ._positions import exact_points
from ._results import Crossings, LeastLayout, NotDrawable, Recognition, Report, Violation, Witness
from ._search import find_counterexample, worst

__all__ = [
    "Crossings",
    "InputError",
    "LeastLayout",
    "NotDrawable",
    "Recognition",
    "Report",
    "Violation",
    "Witness",
    "check",
    "find_counterexample",
    "generate",
    "layout",
    "recognize",
    "worst",
]


def layout(
    G: GraphLike,
    algorithm: str = "convex",
    best: bool = False,
    crossings: bool = False,
    order: Iterable[Node] | None = None,
    root: Edge | None = None,
    polish: bool = False,
    effort: float = 1,
    *,
    least: bool = False,
    proved: bool = False,
) -> dict[Any, tuple[int, int]]:
    """Integer positions that have passed the checkers, as `outerdraw draw` gives them.

    The algorithm is "convex", "outerpath", "diameter", "strict" or "polygon". `crossings` admits outer-1-planar
    graphs, and "convex" then means "strict". `best` looks for a smaller drawing than the paper's. `order` is the
    embedding: every node once, counter-clockwise. `root` is two nodes that are next to each other in it.
    `polish` goes on from `best` to short edges in a small box, and `effort` makes that search so many times as long.
    `least` searches for the smallest box of all, within `effort`. The result is then a `LeastLayout`.
    With `proved`, the checker that is proved in Coq must accept the drawing too.
    """
    if not 0.01 <= effort <= 1000:
        raise InputError("the effort is from 0.01 to 1000 times the usual")
    numbering = Numbering(G)
    chosen = None if algorithm == "convex" else algorithm
    try:
        graph = numbering.document(order, root)
        points, is_too_large, bound = _core.certified_points(
            graph, chosen, best, crossings, polish, least, round(100 * effort), proved
        )
    except _core.NotDrawable as error:
        found = _recognized(numbering, crossings)
        raise NotDrawable(str(error), found.obstruction if crossings else found.witness) from None
    if is_too_large:
        warn("the graph is too large to gain by polishing, so this is best=True; a higher effort reaches further")
    positions = dict(zip(numbering.nodes, points, strict=True))
    if bound is None:
        return positions
    smallest = LeastLayout(positions, bound)
    if not smallest.least:
        warn(f"this drawing may not be the smallest: its area is {smallest.area}, and the least is at least {bound}")
    return smallest


def check(
    G: GraphLike,
    pos: Any,
    require: Iterable[str] | None = None,
    order: Iterable[Node] | None = None,
    root: Edge | None = None,
    *,
    gates: Iterable[Edge] | None = None,
    slopes: Iterable[int] | None = None,
    sigma: Iterable[int] | int | None = None,
    bound: str | None = None,
    allow_mirror: bool = False,
    proved: bool = False,
) -> Report:
    """Judges the positions exactly: a float counts as the binary fraction that it is.

    `pos` maps nodes to points. Where the nodes are 0..n-1, it may also be a list, an array or an igraph layout.

    `require` names the properties. By default they are "grid", "outerplanar" and "internally-convex", and with an
    order "embedding", which `allow_mirror` lets a mirror image have too.

    `gates` is the two edges of B1 to B3, each from its lower end. `slopes` is the a and b of T1, T2, S1 and S2, and
    `sigma` the one or two widths in Σ. `bound` names the theorem whose bound "area" means.

    With `proved`, the program outerdraw-coq confirms a pass or a failure, and a pass without a proof is none.
    """
    numbering = Numbering(G)
    drawing = numbering.document(order, root)
    warn_of_bends(G)
    drawing.place(exact_points(numbering.nodes, pos))
    pair = _integers(slopes, "slopes", (2,))
    widths = _integers([sigma] if isinstance(sigma, Integral) else sigma, "sigma", (1, 2))
    drawing.set_parameters(numbering.gates(gates), (pair[0], pair[1]) if pair else None, widths, bound or "")
    if isinstance(require, str):
        require = [name.strip() for name in require.split(",")]
    names = None if require is None else list(require)
    if names == []:
        raise InputError("no property is required, so nothing could fail")
    report, assumptions = _core.judge(drawing, names, allow_mirror)
    violations = [
        Violation(each.property, each.message, numbering.users_nodes(each.vertices), numbering.users_edges(each.edges))
        for each in report.violations
    ]
    confirmed, doubt, disproved = _core.second_opinion(drawing, report, allow_mirror) if proved else ([], "", [])
    found = report.crossings
    pairs = [(e, f) for e, f in map(numbering.users_edges, found.pairs if found else [])]
    width, height, area = map(_exact, drawing.extent())
    return Report(
        ok=not violations and not doubt,
        violations=violations,
        verdicts={verdict.property: verdict.holds for verdict in report.verdicts},
        assumptions=assumptions,
        crossings=None if found is None else Crossings(found.count, found.complete, pairs),
        svg=lambda: _core.picture(drawing, report, [printable(str(node)) for node in numbering.nodes]),
        width=width,
        height=height,
        area=area,
        proved=confirmed,
        not_proved=doubt or None,
        disproved=disproved,
    )


def _exact(text: str) -> int | Fraction:
    """Decimal reads any number of digits, where int() refuses more than 4,300."""
    top, _, bottom = text.partition("/")
    number = Fraction(Decimal(top)) / Fraction(Decimal(bottom or 1))
    return number.numerator if number.denominator == 1 else number


def _integers(given: Any, name: str, counts: tuple[int, ...]) -> list[int]:
    if given is None:
        return []
    items = list(given) if isinstance(given, Iterable) else []
    if len(items) not in counts or not all(isinstance(item, Integral) and 0 < int(item) <= 2**60 for item in items):
        raise InputError(f"{name} takes {' or '.join(map(str, counts))} integers from 1 to 2^60, not {given!r}")
    return [int(item) for item in items]


def recognize(G: GraphLike, crossings: bool = False) -> Recognition:
    """Whether the graph is outerplanar, or with `crossings` outer-1-planar. Either answer is checked."""
    return _recognized(Numbering(G), crossings)


def _recognized(numbering: Numbering, crossings: bool) -> Recognition:
    found = _core.recognize(numbering.graph, crossings)
    order, witness, obstruction = found.order, None, None
    if part := found.witness:
        vertices = sorted({vertex for edge in part.edges for vertex in edge})
        witness = Witness(part.kind, numbering.users_edges(part.edges), numbering.users_nodes(vertices))
    if block := found.obstruction:
        edges, refuted = numbering.users_edges(block.edges), numbering.users_edges(block.refuted)
        obstruction = Witness(block.reason, edges, numbering.users_nodes(block.vertices), block.confirmed, refuted)
        if not block.confirmed:
            warn('"not outer-1-planar" is not confirmed, as no obstruction was found that is small enough')
    return Recognition(
        outerplanar=witness is None,
        outer_1_planar=None if witness and not crossings else order is not None,
        order=None if order is None else numbering.users_nodes(order),
        witness=witness,
        obstruction=obstruction,
    )


def generate(family: str, n: int, seed: int = 1, *, k: int | None = None, d: int | None = None) -> Any:
    """The graph of `outerdraw gen`, on 0..n-1 in that order: a networkx graph, or without networkx a list of edges."""
    require_unsigned(n=n, seed=seed, k=k, d=d)
    return users_graph(range(n), _core.generate(family, n, seed, k, d).edges)


def __getattr__(name: str) -> ModuleType:
    """Hypothesis is imported only for those who ask for the strategies."""
    if name != "strategies":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return importlib.import_module(".strategies", __name__)
