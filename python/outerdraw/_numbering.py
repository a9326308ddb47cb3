"""From the user's nodes to the library's, and back."""

import itertools
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from . import _core
from ._graphs import WrongTypeError, is_gap, nodes_and_edges, warn

Node = Hashable
Edge = tuple[Any, Any]


GraphLike = Any
"""One of the kinds that the package's docstring lists; none of their packages is needed."""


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


def require_unsigned(**numbers: int | None) -> None:
    for name, value in numbers.items():
        bits = 64 if name == "seed" else 32
        if value is not None and not 0 <= value < 2**bits:
            raise _core.InputError(f"{name} = {value} is not between 0 and 2^{bits}")


def printable(text: str) -> str:
    return text.encode(errors="backslashreplace").decode()


class Numbering:
    """A graph with its nodes numbered in the order in which it lists them."""

    def __init__(self, graph: Any) -> None:
        try:
            nodes, pairs = nodes_and_edges(graph)
            numbers = itertools.count()
            index = defaultdict(numbers.__next__, zip(dict.fromkeys(nodes), numbers, strict=False))
            edges = [(index[u], index[v]) for u, v in pairs]
        except WrongTypeError:
            raise
        except TypeError as error:
            raise WrongTypeError(f"the graph has something that cannot be a node: {error}") from None
        index.default_factory = None  # From here on, an unknown node is an error.
        self.index = index
        if None in index:
            raise _core.InputError("None cannot be a node; drop the edges whose ends are missing")
        self.nodes: list[Any] = list(index)
        self.has_rotations = hasattr(graph, "neighbors_cw_order")
        if loops := [u for u, v in edges if u == v]:
            warn(f"loops are left out, such as the one at {self.nodes[loops[0]]!r}")
        if gaps := [node for node in self.nodes if is_gap(node)]:
            warn(f"{gaps[0]!r} is taken as a node; drop the edges whose ends are missing")
        self.graph = _core.Graph(len(index), edges)

    def numbers(self, nodes: Iterable[Node], what: str) -> list[int]:
        try:
            return [self.index[node] for node in nodes]
        except KeyError as missing:
            raise _core.InputError(f"the {what} has {missing.args[0]!r}, which is not a node") from None

    def document(self, order: Iterable[Node] | None, root: Edge | None) -> _core.Document:
        if self.has_rotations and order is None:
            warn("the rotations of a PlanarEmbedding are not used; give its outer face as order=")
        ends = None if root is None else self.numbers(root, "root")
        if ends is not None and len(ends) != 2:
            raise _core.InputError("the root is a pair of nodes")
        return _core.Document(
            self.graph,
            [name if name.isascii() else printable(name) for name in map(repr, self.nodes)],
            None if order is None else self.numbers(order, "order"),
            None if ends is None else (ends[0], ends[1]),
        )

    def gates(self, given: Iterable[Edge] | None) -> list[tuple[int, int]] | None:
        if given is None:
            return None
        edges = [self.numbers(gate, "gate") if isinstance(gate, Iterable) else [] for gate in given]
        if [len(edge) for edge in edges] != [2, 2]:
            raise _core.InputError("the gates are two pairs of nodes")
        return [(u, v) for u, v in edges]

    def users_nodes(self, vertices: Iterable[int]) -> list[Any]:
        return [self.nodes[vertex] for vertex in vertices]

    def users_edges(self, edges: Iterable[tuple[int, int]]) -> list[Edge]:
        return [(self.nodes[u], self.nodes[v]) for u, v in edges]
