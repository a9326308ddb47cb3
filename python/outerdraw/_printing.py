"""Graphs that print as the code that makes them, which is how Hypothesis shows a counterexample."""

from collections.abc import Iterable, Sequence
from typing import Any

from ._numbering import EdgeList

try:
    from networkx import Graph as _Base
except ImportError:
    _Base = object


class Graph(_Base):  # type: ignore[misc]
    def __repr__(self) -> str:
        later: dict[Any, list[Any]] = {}
        for node in self:
            later[node] = [other for other in self[node] if other not in later]
        attributes = "".join(f", {name}={value!r}" for name, value in self.graph.items())
        return f"networkx.Graph({later!r}{attributes})"


def printing_graph(nodes: Sequence[int], edges: Iterable[tuple[int, int]]) -> Any:
    """It is built as its code would build it, so that the code gives the same order of neighbours too."""
    if _Base is object:
        return EdgeList(nodes, edges)
    place = {node: i for i, node in enumerate(nodes)}
    later: dict[int, list[int]] = {node: [] for node in nodes}
    for edge in edges:
        first, second = sorted(edge, key=place.__getitem__)
        later[first].append(second)
    return Graph(later)
