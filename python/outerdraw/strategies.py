"""Graphs for Hypothesis.

Hypothesis lowers numbers well, and knows nothing of graphs. So a seed makes a whole graph, and each of its vertices and
edges has a number that nearly always keeps it. Shrinking lowers that number to take the vertex or the edge out.

Hypothesis also makes new examples by copying one such number over another, which would give the same graph again. So
the numbers together take out a little more, unless one further number is 0, as shrinking soon makes it.
"""

from collections.abc import Callable
from random import Random
from typing import Any

from hypothesis import strategies

from . import _core
from ._numbering import require_unsigned
from ._printing import printing_graph

_SEED = strategies.integers(0, 2**64 - 1)
# 0, 1 and 2 take a vertex out: its edges go to the vertex before it, to the one after it, or with it.
_FATE = strategies.integers(0, 255)
_WAYS = 3
_NOISE = strategies.binary(min_size=8, max_size=8)


class _Draft:
    """A graph that loses vertices and edges, as far as `may_be` allows."""

    def __init__(self, graph: _core.Graph, may_be: Callable[[_core.Graph], bool]) -> None:
        self.kept = list(range(graph.n))
        self.edges = dict(enumerate(graph.edges))
        self.may_be = may_be

    def graph(self) -> _core.Graph:
        number = {v: i for i, v in enumerate(self.kept)}
        edges = {(min(number[u], number[v]), max(number[u], number[v])) for u, v in self.edges.values()}
        return _core.Graph(len(self.kept), sorted(edges))

    def become(self, kept: list[int], edges: dict[int, tuple[int, int]]) -> bool:
        before, self.kept, self.edges = (self.kept, self.edges), kept, edges
        if not (is_allowed := self.may_be(self.graph())):
            self.kept, self.edges = before
        return is_allowed

    def drop_vertex(self, v: int, way: int) -> None:
        """A way that is not allowed gives way to the next."""
        place = self.kept.index(v)
        rest = self.kept[:place] + self.kept[place + 1 :]
        heirs = [rest[place - 1], rest[place % len(rest)], None] if rest else [None]
        for heir in heirs[way:] + heirs[:way]:
            ends = {i: [heir if end == v else end for end in edge] for i, edge in self.edges.items()}
            edges = {i: (a, b) for i, (a, b) in ends.items() if a is not None and b is not None and a != b}
            if self.become(rest, edges):
                return

    def drop_edge(self, index: int) -> None:
        if ends := set(self.edges.get(index, ())):
            self.become(self.kept, {i: edge for i, edge in self.edges.items() if set(edge) != ends})


def _thinned(draw: Any, graph: _core.Graph, may_be: Callable[[_core.Graph], bool], first_way: int = 0) -> _Draft:
    varies = draw(_FATE)
    fates = [draw(_FATE) for _ in range(graph.n + len(graph.edges))]
    draft = _Draft(graph, may_be)
    for v in range(graph.n):
        if fates[v] < _WAYS:
            draft.drop_vertex(v, (fates[v] + first_way) % _WAYS)
    for index, fate in enumerate(fates[graph.n :]):
        if fate == 0:
            draft.drop_edge(index)
    random = Random(bytes([varies, *fates]))
    for _ in range(random.randint(1, 3) if varies and len(draft.kept) > 6 else 0):
        draft.drop_vertex(random.choice(draft.kept), random.randrange(_WAYS))
        draft.drop_edge(random.randrange(len(graph.edges) + 1))
    return draft


def _shuffled(graph: _core.Graph, seed: int) -> Any:
    """The seed 0, which shrinking tries first, changes nothing."""
    order, nodes, edges = list(range(graph.n)), list(range(graph.n)), graph.edges
    if seed:
        random = Random(seed)
        random.shuffle(order)
        random.shuffle(nodes)
        random.shuffle(edges)
        edges = [(order[u], order[v]) if random.getrandbits(1) else (order[v], order[u]) for u, v in edges]
    result = printing_graph(nodes, edges)
    result.graph["outer_order"] = order
    return result


def graphs(
    family: str, min_n: int | None = None, max_n: int | None = None, *, k: int | None = None
) -> strategies.SearchStrategy[Any]:
    """networkx graphs of a family of `outerdraw gen`, on 0..n-1, which in that order is an embedding.

    A family that is a whole class, such as "tree" or "dissection", shrinks vertex by vertex and edge by edge. A
    special shape, such as "fan", shrinks to a smaller one. By default n goes from the family's least to 40. With `k`, no
    face has more vertices.
    """
    return _members(family, min_n, max_n, k).map(_printing)


def shuffled_graphs(
    family: str, min_n: int | None = None, max_n: int | None = None, *, k: int | None = None
) -> strategies.SearchStrategy[Any]:
    """The same graphs, renumbered, with nodes and edges in any order. `G.graph["outer_order"]` is the embedding."""
    return strategies.builds(_shuffled, _members(family, min_n, max_n, k), strategies.integers(0, 255))


def drawings(max_coordinate: int = 2**62 - 1) -> strategies.SearchStrategy[tuple[Any, dict[int, tuple[int, int]]]]:
    """Pairs (G, pos) to test a checker with, as `outerdraw crosscheck` sends them: many are degenerate, or nearly so.

    The coordinates are integers within ±max_coordinate, which is at least 100.
    """
    if not 100 <= max_coordinate < 2**62:
        raise _core.InputError("max_coordinate is from 100 to 2^62 - 1")

    @strategies.composite
    def drawing(draw: Any) -> tuple[Any, dict[int, tuple[int, int]]]:
        seed = draw(_SEED)
        graph, points = _core.generate_drawing(Random(seed).randint(4, 24), seed, max_coordinate)
        draft = _thinned(draw, graph, lambda _: True, 2)
        kept, part = draft.kept, _printing(draft.graph())
        columns = [[points[v][axis] for v in kept] for axis in (0, 1)]
        if draw(_FATE) < _WAYS:  # Each coordinate becomes its rank.
            columns = [[sorted(set(column)).index(value) for value in column] for column in columns]
        return part, dict(enumerate(zip(columns[0], columns[1], strict=True)))

    return drawing()


def graphs_near_boundary(crossings: bool = False, max_n: int = 30) -> strategies.SearchStrategy[Any]:
    """Graphs to test a recogniser with, as `outerdraw crosscheck` sends them.

    Each is just inside or just outside the outerplanar graphs, or with `crossings` the outer-1-planar ones.
    """
    if max_n < 5:
        raise _core.InputError("max_n is at least 5")

    @strategies.composite
    def near_boundary(draw: Any) -> Any:
        seed = draw(_SEED)
        graph = _core.generate_near_boundary(Random(seed).randint(4, max(max_n - 9, 4)), seed, crossings)
        draft = _thinned(draw, graph, lambda _: True, 2)
        while len(draft.kept) > max_n:
            draft.drop_vertex(draft.kept[-1], 2)
        return _printing(draft.graph())

    return near_boundary()


def _printing(graph: _core.Graph) -> Any:
    return printing_graph(range(graph.n), graph.edges)


def _members(
    family: str, min_n: int | None, max_n: int | None, k: int | None
) -> strategies.SearchStrategy[_core.Graph]:
    require_unsigned(k=k)
    least = max(min_n or 0, _core.min_vertices(family))
    most = max(least, 40) if max_n is None else max_n
    if most < least:
        raise _core.InputError(f"no {family} has at least {least} and at most {most} vertices")

    def generated(n: int, seed: int) -> _core.Graph:
        return _core.generate(family, n, seed, min(k, n) if k and family == "theorem8" else k, None)

    def may_be(graph: _core.Graph) -> bool:
        return least <= graph.n <= most and _core.belongs(graph, family) and (not k or _core.largest_face(graph) <= k)

    generated(least, 0)  # Refuses a k that the family does not take.
    if not _core.is_whole_class(family):
        sizes = strategies.integers(least, most)
        return strategies.builds(lambda n, noise: generated(n, Random(bytes(noise)).getrandbits(64)), sizes, _NOISE)

    @strategies.composite
    def member(draw: Any) -> _core.Graph:
        """Half of them grow by the rules of a grammar."""
        random = Random(draw(_SEED))
        n = max(random.randint(least, most), random.randint(least, most))
        grown = (_core.grammar_graph(random.randbytes(40), family, most) for _ in range(random.choice([0, 30])))
        graph = next((each for each in grown if 2 * each.n >= n and may_be(each)), None)
        return _thinned(draw, graph or generated(n, random.getrandbits(64)), may_be).graph()

    return member()
