"""Graphs for Hypothesis.

Hypothesis shrinks lists well, and knows nothing of graphs. So a graph is a list of vertices, each with its place on the
circle and with how it joins those that came before. Without any one of them, the others still make nearly that graph.

Its versions differ in which items they try to delete together, but each tries to lower any one number. So a vertex
that only keeps two others apart can also leave that way: as a spacer, which counts for the joints and is not in the
graph.
"""

from bisect import bisect
from itertools import chain
from random import Random
from typing import Any

from hypothesis import strategies

from . import _core
from ._printing import printing_graph

# Bits 0 to 3 of a joint add an edge to the vertex at that offset on the circle. Bit 4 drops the edge that the new
# vertex comes under. A joint is drawn as one more, and 0 stands for a spacer.
_OFFSETS = (-1, 1, -2, 2)
_JOINTS = 32
_EAR = 3
_VERTEX = strategies.tuples(strategies.integers(0, 255), strategies.integers(0, _JOINTS))
_SEED = strategies.integers(0, 2**32)
_KEEPS = strategies.sampled_from([False] + [True] * 63)


def _grown(family: str, vertices: list[tuple[int, int]], min_n: int) -> _core.Graph:
    """A joint that would leave the class gives way to the next one that does not."""
    angles: list[int] = []
    spacers: list[bool] = []
    edges: list[tuple[int, int]] = []
    least = _core.min_vertices(family)
    for n, (angle, wanted) in enumerate(vertices, 1):
        new = bisect(angles, angle)
        angles.insert(new, angle)
        spacers.insert(new, wanted == 0)
        before = [(u + (u >= new), v + (v >= new)) for u, v in edges]
        around = [(new + offset) % n for offset in _OFFSETS]
        over = (min(around[:2]), max(around[:2]))
        for joint in [_EAR] if n < least else [(max(wanted - 1, 0) + i) % _JOINTS for i in range(_JOINTS)]:
            others = {other for bit, other in enumerate(around) if joint >> bit & 1} - {new}
            edges = before + [(min(new, other), max(new, other)) for other in others]
            if joint >> 4 and over in before:
                edges.remove(over)
            if _core.belongs(_core.Graph(n, edges), family):
                break
    ends = set(chain(*edges))
    gone = set([v for v, is_spacer in enumerate(spacers) if is_spacer and v not in ends][: len(vertices) - min_n])
    number = {v: i for i, v in enumerate(v for v in range(len(vertices)) if v not in gone)}
    return _core.Graph(len(number), sorted((number[u], number[v]) for u, v in edges))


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


def graphs(family: str, min_n: int | None = None, max_n: int | None = None) -> strategies.SearchStrategy[Any]:
    """networkx graphs of a family of `outerdraw gen`, on 0..n-1, which in that order is an embedding.

    A family that is a whole class, such as "tree" or "dissection", shrinks vertex by vertex and edge by edge. A
    special shape, such as "fan", shrinks to a smaller one. By default n goes from the family's least to 40.
    """
    return _members(family, min_n, max_n).map(lambda graph: printing_graph(range(graph.n), graph.edges))


def shuffled_graphs(family: str, min_n: int | None = None, max_n: int | None = None) -> strategies.SearchStrategy[Any]:
    """The same graphs, renumbered, with nodes and edges in any order. `G.graph["outer_order"]` is the embedding."""
    return strategies.builds(_shuffled, _members(family, min_n, max_n), strategies.integers(0, 255))


def drawings(max_coordinate: int = 2**62 - 1) -> strategies.SearchStrategy[tuple[Any, dict[int, tuple[int, int]]]]:
    """Pairs (G, pos) to test a checker with, as `outerdraw crosscheck` sends them: many are degenerate, or nearly so.

    The coordinates are integers within ±max_coordinate, which is at least 100.
    """
    if not 100 <= max_coordinate < 2**62:
        raise _core.InputError("max_coordinate is from 100 to 2^62 - 1")

    @strategies.composite
    def drawing(draw: Any) -> tuple[Any, dict[int, tuple[int, int]]]:
        graph, points = _core.generate_drawing(draw(strategies.integers(4, 24)), draw(_SEED), max_coordinate)
        kept, part = _part(draw, graph)
        columns = [[points[v][axis] for v in kept] for axis in (0, 1)]
        if not draw(_KEEPS):  # Each coordinate becomes its rank.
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
        n = draw(strategies.integers(4, max(max_n - 9, 4)))
        return _part(draw, _core.generate_near_boundary(n, draw(_SEED), crossings), max_n)[1]

    return near_boundary()


def _part(draw: Any, graph: _core.Graph, max_n: int | None = None) -> tuple[list[int], Any]:
    """Nearly always all of the graph. Each vertex and each edge has a number, which shrinking lowers to delete it."""
    kept = [v for v in range(graph.n) if draw(_KEEPS)][:max_n]
    number = {v: i for i, v in enumerate(kept)}
    edges = [(number[u], number[v]) for u, v in graph.edges if draw(_KEEPS) and u in number and v in number]
    return kept, printing_graph(range(len(kept)), edges)


def _members(family: str, min_n: int | None, max_n: int | None) -> strategies.SearchStrategy[_core.Graph]:
    least = max(min_n or 0, _core.min_vertices(family))
    most = max(least, 40) if max_n is None else max_n
    if most < least:
        raise _core.InputError(f"no {family} has at least {least} and at most {most} vertices")
    if not _core.is_whole_class(family):
        recipes = strategies.tuples(strategies.integers(least, most), strategies.integers(0, 2**16))
        return recipes.map(lambda recipe: _core.generate(family, recipe[0], recipe[1], None, None))

    # A list has a handful of items on average, so lists of lists reach further.
    more = strategies.lists(_VERTEX, max_size=most - least)
    for reach in (10, 60):
        if most - least > reach:
            more = strategies.lists(more).map(lambda parts: list(chain(*parts)))
    first = strategies.lists(_VERTEX, min_size=least, max_size=least)
    # Deleting one of many more items than are used changes nothing, so one number can cut the list short at once.
    cut = strategies.integers(least, 3 * most).map(lambda n: min(n, most))
    return strategies.tuples(cut, first, more).map(lambda each: _grown(family, [*each[1], *each[2]][: each[0]], least))
