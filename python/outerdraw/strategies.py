"""Graphs for Hypothesis.

Hypothesis lowers numbers well, and knows nothing of graphs. So a seed makes a whole graph, and each of its vertices and
edges has a number that nearly always keeps it. Shrinking lowers that number to take the vertex or the edge out.

Hypothesis also makes most new examples by copying one such number over another, which would give the same graph again.
Large numbers are hardly ever equal by chance, so equal ones make a new seed.
"""

from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from random import Random
from typing import Any, NamedTuple

from hypothesis import assume, strategies

from . import _core
from ._numbering import require_unsigned
from ._printing import printing_graph

_SEED = strategies.binary(min_size=4, max_size=4)
_FATE = strategies.binary(min_size=3, max_size=3)  # 0 takes its vertex or its edge out.
# The edges of a vertex go to the vertex before it, to the one after it, or with it.
_BEFORE, _AFTER, _ALONG = range(3)


class _Draft(NamedTuple):
    """What is left of a graph."""

    kept: tuple[int, ...]
    edges: tuple[tuple[int, int], ...]

    def graph(self) -> _core.Graph:
        number = {v: i for i, v in enumerate(self.kept)}
        return _core.Graph(len(self.kept), [(number[u], number[v]) for u, v in self.edges])

    def without_vertex(self, v: int, way: int) -> "_Draft":
        place = self.kept.index(v)
        rest = self.kept[:place] + self.kept[place + 1 :]
        edges = {edge for edge in self.edges if v not in edge}
        if rest and way != _ALONG:
            heir = rest[(place - (way == _BEFORE)) % len(rest)]
            others = {sum(edge) - v for edge in self.edges if v in edge} - {heir}
            edges |= {(min(other, heir), max(other, heir)) for other in others}
        return _Draft(rest, tuple(sorted(edges)))


class _Thinner:
    """Draws a seed and the fates, and takes out what `may_be` allows."""

    def __init__(self, make: Callable[[Random], _core.Graph], may_be: Callable[[_core.Graph], bool]) -> None:
        self.make, self.may_be = make, may_be
        # Shrinking tries the same seed and the same moves again and again.
        self.whole, self.dropped = lru_cache(4)(self._whole), lru_cache(1024)(self._dropped)

    def _whole(self, seed: bytes) -> _Draft:
        graph = self.make(Random(seed))
        return _Draft(tuple(range(graph.n)), tuple(sorted((min(edge), max(edge)) for edge in graph.edges)))

    def _dropped(self, draft: _Draft, part: Any, ways: tuple[int, ...]) -> _Draft:
        """A vertex goes in the first of the ways that is allowed. An edge has none."""
        moves = (draft.without_vertex(part, way) for way in ways)
        without_edge = _Draft(draft.kept, tuple(edge for edge in draft.edges if edge != part))
        return next((move for move in (moves if ways else [without_edge]) if self.may_be(move.graph())), draft)

    def draw(self, draw: Any) -> tuple[bytes, _Draft]:
        drawn: Counter[int] = Counter()

        def thinned(draft: _Draft, parts: tuple[Any, ...], *ways: int) -> _Draft:
            for part in parts:
                drawn[fate := int.from_bytes(draw(_FATE), "big")] += 1
                if not fate and part in (draft.kept if ways else draft.edges):
                    before, draft = draft, self.dropped(draft, part, ways)
                    # A 0 that does nothing would strike once a neighbour has gone, and so keep that from going.
                    assume(draft != before or len(ways) > 1 or len(draft.kept) <= 3)
            return draft

        seed = first_seed = bytes(draw(_SEED))
        while True:
            # The first round takes out the bulk, so that the others have few numbers.
            rough = thinned(self.whole(seed), self.whole(seed).kept, _BEFORE, _ALONG, _AFTER)
            draft = thinned(rough, rough.edges)
            for way in (_AFTER, _BEFORE, _ALONG):
                draft = thinned(draft, rough.kept, way)
            twins = sum(fate * count for fate, count in drawn.items() if count > 1 and fate >> 16)
            before, seed = seed, first_seed + twins.to_bytes(8 if twins else 0, "big")
            if seed == before:
                return seed, draft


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
    special shape, such as "fan", shrinks to a smaller one. By default n goes from the family's least to 40. With `k`,
    no face has more vertices.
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

    def drawn(random: Random) -> tuple[_core.Graph, list[tuple[int, int]]]:
        return _core.generate_drawing(random.randint(4, 24), random.getrandbits(64), max_coordinate)

    thinner = _Thinner(lambda random: drawn(random)[0], lambda _: True)

    @strategies.composite
    def drawing(draw: Any) -> tuple[Any, dict[int, tuple[int, int]]]:
        seed, draft = thinner.draw(draw)
        points = drawn(Random(seed))[1]
        kept, part = draft.kept, _printing(draft.graph())
        columns = [[points[v][axis] for v in kept] for axis in (0, 1)]
        if not any(draw(_FATE)):  # Each coordinate becomes its rank.
            columns = [[sorted(set(column)).index(value) for value in column] for column in columns]
        return part, dict(enumerate(zip(columns[0], columns[1], strict=True)))

    return drawing()


def graphs_near_boundary(crossings: bool = False, max_n: int = 30) -> strategies.SearchStrategy[Any]:
    """Graphs to test a recogniser with, as `outerdraw crosscheck` sends them.

    Each is just inside or just outside the outerplanar graphs, or with `crossings` the outer-1-planar ones.
    """
    if max_n < 5:
        raise _core.InputError("max_n is at least 5")

    def make(random: Random) -> _core.Graph:
        return _core.generate_near_boundary(random.randint(4, max(max_n - 9, 4)), random.getrandbits(64), crossings)

    thinner = _Thinner(make, lambda _: True)

    @strategies.composite
    def near_boundary(draw: Any) -> Any:
        draft = thinner.draw(draw)[1]
        while len(draft.kept) > max_n:
            draft = draft.without_vertex(draft.kept[-1], _ALONG)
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
        return strategies.builds(lambda n, noise: generated(n, Random(bytes(noise)).getrandbits(64)), sizes, _SEED)

    def make(random: Random) -> _core.Graph:
        """Half of them grow by the rules of a grammar."""
        n = random.randint(random.randint(least, (least + most) // 2), most)
        grown = (_core.grammar_graph(random.randbytes(40), family, most) for _ in range(random.choice([0, 30])))
        graph = next((each for each in grown if 2 * each.n >= n and may_be(each)), None)
        return graph or generated(n, random.getrandbits(64))

    thinner = _Thinner(make, may_be)

    @strategies.composite
    def member(draw: Any) -> _core.Graph:
        return thinner.draw(draw)[1].graph()

    return member()
