"""From the user's nodes and numbers to the library's, and back."""

import operator
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Protocol

from . import _core

Node = Hashable
Edge = tuple[Any, Any]


class HasEdges(Protocol):
    """A networkx graph, for one."""

    @property
    def nodes(self) -> Any: ...

    @property
    def edges(self) -> Any: ...


GraphLike = HasEdges | Iterable[Sequence[Any]]


class EdgeList(list[tuple[int, int]]):
    """What generate() returns without networkx: a list of edges that also knows the nodes without one."""

    def __init__(self, nodes: Sequence[int], edges: Iterable[tuple[int, int]]) -> None:
        super().__init__(edges)
        self.nodes = nodes
        self.graph: dict[str, Any] = {}

    @property
    def edges(self) -> list[tuple[int, int]]:
        return list(self)


def users_graph(nodes: Sequence[int], edges: Iterable[tuple[int, int]]) -> Any:
    try:
        import networkx
    except ImportError:
        return EdgeList(nodes, edges)
    result = networkx.empty_graph(nodes)
    result.add_edges_from(edges)
    return result


def printable(text: str) -> str:
    return text.encode(errors="backslashreplace").decode()


def ends_of(edge: Any) -> Edge:
    """A third item, such as a weight or networkx's key or data, is passed over."""
    if isinstance(edge, str | bytes) or not hasattr(edge, "__len__") or len(edge) not in (2, 3):
        raise _core.InputError(f"{edge!r} is not an edge, which is a pair of nodes")
    u, v, *_ = edge
    return u, v


class Numbering:
    """A graph with its nodes numbered in the order in which it lists them."""

    def __init__(self, graph: Any) -> None:
        if hasattr(graph, "nodes") and hasattr(graph, "edges"):
            self.index = index = {node: i for i, node in enumerate(graph.nodes)}
            pairs = graph.edges() if callable(graph.edges) else graph.edges
            edges = [(index[u], index[v]) for u, v in pairs]
        elif isinstance(graph, Mapping | str | bytes) or not isinstance(graph, Iterable):
            raise TypeError(f"a graph is a networkx graph or a list of edges, not a {type(graph).__name__}")
        else:
            self.index = index = {}
            edges = [(index.setdefault(u, len(index)), index.setdefault(v, len(index))) for u, v in map(ends_of, graph)]
        self.nodes: list[Any] = list(index)
        if loops := [u for u, v in edges if u == v]:
            warnings.warn(f"loops are left out, such as the one at {self.nodes[loops[0]]!r}", stacklevel=3)
        self.graph = _core.Graph(len(index), edges)

    def numbers(self, nodes: Iterable[Node], what: str) -> list[int]:
        try:
            return [self.index[node] for node in nodes]
        except KeyError as missing:
            raise _core.InputError(f"the {what} has {missing.args[0]!r}, which is not a node") from None

    def document(self, order: Iterable[Node] | None, root: Edge | None) -> _core.Document:
        ends = None if root is None else self.numbers(root, "root")
        if ends is not None and len(ends) != 2:
            raise _core.InputError("the root is a pair of nodes")
        return _core.Document(
            self.graph,
            [name if name.isascii() else printable(name) for name in map(repr, self.nodes)],
            None if order is None else self.numbers(order, "order"),
            None if ends is None else (ends[0], ends[1]),
        )

    def users_nodes(self, vertices: Iterable[int]) -> list[Any]:
        return [self.nodes[vertex] for vertex in vertices]

    def users_edges(self, edges: Iterable[tuple[int, int]]) -> list[Edge]:
        return [(self.nodes[u], self.nodes[v]) for u, v in edges]


def exact(number: Any) -> str:
    """In hexadecimal, for which Python has no limit on the digits."""
    if hasattr(number, "as_integer_ratio"):
        numerator, denominator = number.as_integer_ratio()
    elif hasattr(number, "denominator"):
        numerator, denominator = number.numerator, number.denominator
    else:
        numerator, denominator = number, 1
    return f"{operator.index(numerator):x}/{operator.index(denominator):x}"


def exact_point(node: Node, pos: Mapping[Any, Any]) -> tuple[str, str]:
    if node not in pos:
        raise _core.InputError(f"node {node!r} has no position")
    try:
        x, y = pos[node]
    except (TypeError, ValueError):
        raise _core.InputError(f"the position of node {node!r} is {pos[node]!r}, not a pair of numbers") from None
    try:
        return exact(x), exact(y)
    except (TypeError, ValueError, OverflowError):
        cause = "NaN" if x != x or y != y else "infinite, or no real number"
        raise _core.InputError(f"node {node!r} is at ({x!r}, {y!r}), and a coordinate is {cause}") from None
