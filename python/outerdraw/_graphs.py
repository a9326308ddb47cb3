"""The nodes and edges of whatever graph the user holds. Each kind is known by its methods, not by its package."""

import re
import sys
import warnings
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence, Set
from numbers import Integral, Number, Real
from typing import Any

from ._core import InputError

_ENDS = (
    "source:target from:to src:dst src:dest source:destination origin:destination node1:node2 nodea:nodeb u:v i:j "
    "vertex1:vertex2 id1:id2 tail:head parent:child sourceid:targetid fromnode:tonode start:end atom1:atom2"
)


class WrongTypeError(InputError, TypeError):
    """Bad input that a program may also catch as a TypeError."""


def warn(message: str) -> None:
    """At the user's own line."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, stacklevel=level)


def is_gap(node: Any) -> bool:
    """NaN, or pandas' NA or NaT."""
    if type(node) in (int, str):  # Most nodes are, and asking for a Number is slow.
        return False
    return (isinstance(node, Number) and node != node) or type(node).__name__ in ("NAType", "NaTType")


def named_ends(names: Iterable[Any]) -> tuple[int, int] | None:
    plain = [re.sub(r"[_ .:]", "", str(name).lower()) for name in names]
    pairs = (pair.split(":") for pair in _ENDS.split())
    return next(((plain.index(u), plain.index(v)) for u, v in pairs if u in plain and v in plain), None)


def edges_of_frame(frame: Any) -> Iterable[tuple[Any, Any]]:
    names = list(frame.columns)
    is_matrix = names == list(getattr(frame, "index", ())) and names != [0, 1]
    ends = None if is_matrix else named_ends(names) or ((0, 1) if len(names) == 2 else None)
    if ends is None:
        raise InputError(f"which of the columns {names[:20]} are the ends of an edge? Name them source and target")
    return zip(frame[names[ends[0]]].to_list(), frame[names[ends[1]]].to_list(), strict=True)


def ends_of_record(record: Mapping[Any, Any]) -> tuple[Any, Any]:
    names = list(record)
    if not (ends := named_ends(names)):
        raise InputError(f"which of the keys {names[:20]} are the ends of an edge? Name them source and target")
    return record[names[ends[0]]], record[names[ends[1]]]


def is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def read_dict(graph: Mapping[Any, Any]) -> tuple[Iterable[Any], Iterable[tuple[Any, Any]]]:
    """Node-link data, two named columns, or each node with its neighbours."""
    for key in ("edges", "links"):
        rows = graph.get(key)
        if isinstance(rows, list) and ("nodes" in graph or any(isinstance(row, Mapping | list) for row in rows)):
            nodes = enumerate(graph.get("nodes", ()))
            return [node.get("id", i) if isinstance(node, Mapping) else node for i, node in nodes], edges_of_rows(rows)
    for key, value in graph.items():
        if not is_collection(value):
            raise WrongTypeError(f"a dict gives each node its neighbours, but {key!r} has {value!r}")
    # In a flow network, source and target are nodes, and one of them is some node's neighbour.
    ends = named_ends(graph) and ends_of_record({key: key for key in graph})
    if ends and not any(isinstance(item, str) and item in ends for value in graph.values() for item in value):
        one, other = (list(graph[end].values() if isinstance(graph[end], Mapping) else graph[end]) for end in ends)
        if len(one) != len(other):
            raise InputError(f"the columns {ends[0]!r} and {ends[1]!r} have {len(one)} and {len(other)} items")
        return (), zip(one, other, strict=True)
    edges = [(node, other) for node, others in graph.items() for other in others]
    for node, other in edges:
        if isinstance(other, Real) and not isinstance(other, Integral) and other not in graph:
            raise InputError(f"{other!r}, a neighbour of {node!r}, is no key of the dict; are these positions?")
    return graph, edges


def may_be_nodes(rows: list[Sequence[Any]]) -> bool:
    """Whether the third items could be nodes, and not weights, keys or data."""
    nodes = {node for row in rows for node in row[:2]}
    thirds = [row[2] for row in rows if len(row) == 3]
    if any(map(is_gap, (*nodes, *thirds))):
        return False
    if not thirds or not {type(third) for third in thirds} <= {type(node) for node in nodes}:
        return False
    if not all(isinstance(item, Number) for item in (*nodes, *thirds)):
        return True
    keys: Counter[frozenset[Any]] = Counter()
    for row in rows:
        keys[frozenset(row[:2])] += row[-1] == keys[frozenset(row[:2])]
    if keys.total() == len(rows):
        return False
    # A face has no node twice, a matrix of three columns has three rows, and an index counts.
    is_counted = all(row[0] == i for i, row in enumerate(rows))
    if len(rows) > 3 and not is_counted and any(row[2:] and row[2] in row[:2] for row in rows):
        return False
    everything = nodes | set(thirds)
    count = len(everything)
    return not nodes.isdisjoint(thirds) or everything in (set(range(count)), set(range(1, count + 1)))


def edges_of_rows(graph: Iterable[Any]) -> Iterable[tuple[Any, Any]]:
    rows = [ends_of_record(row) if isinstance(row, Mapping) else row for row in graph]
    # Named tuples, as from DataFrame.itertuples(), or numpy's records.
    first = rows[0] if rows else None
    fields = list(getattr(first, "_fields", None) or getattr(getattr(first, "dtype", None), "names", None) or ())
    if ends := named_ends(fields) or ((1, 2) if len(fields) == 3 and fields[0] == "Index" else None):
        return [(row[ends[0]], row[ends[1]]) for row in rows]
    for row in rows:
        if isinstance(row, str | bytes) or not hasattr(row, "__len__") or len(row) not in (2, 3):
            raise InputError(
                f"{row!r} is not an edge, which is a pair of nodes; "
                "give a matrix as a sparse one, and edge_index transposed"
            )
    if all(len(row) == 2 for row in rows):
        return rows
    rows = [tuple(row) for row in rows]
    if may_be_nodes(rows):
        warn(
            f"the third item of {next(row for row in rows if len(row) == 3)!r} is passed over as a weight, "
            "but it could be a node; if these rows are faces, a matrix or an edge_index, give pairs of nodes"
        )
    return [(row[0], row[1]) for row in rows]


def nodes_and_edges(graph: Any) -> tuple[Iterable[Any], Iterable[tuple[Any, Any]]]:
    """The ends of the edges are nodes too."""
    if hasattr(graph, "columns"):
        return (), edges_of_frame(graph)
    if hasattr(graph, "nodes") and hasattr(graph, "edges"):
        return graph.nodes, graph.edges() if callable(graph.edges) else graph.edges
    if hasattr(graph, "get_edgelist"):
        return range(graph.vcount()), graph.get_edgelist()
    if hasattr(graph, "tocoo"):
        if len(graph.shape) != 2 or graph.shape[0] != graph.shape[1]:
            raise InputError(f"a matrix of the shape {graph.shape} is not square, so it is no adjacency matrix")
        return range(graph.shape[0]), zip(*(indices.tolist() for indices in graph.nonzero()), strict=True)
    if type(graph).__module__.startswith("networkx.") and "Edge" in type(graph).__name__:
        return (), (edge[:2] for edge in graph)
    if isinstance(graph, Mapping) and not isinstance(graph, Set):
        return read_dict(graph)
    if not is_collection(graph):
        raise WrongTypeError(f"a graph is a networkx graph or a list of edges, not a {type(graph).__name__}")
    return (), edges_of_rows(graph)


def holds_points(value: Any) -> bool:
    """A shapely geometry, well-known text, a text of points, or a collection of points or of their numbers."""
    if isinstance(value, str):
        return bool(
            re.match(r"(?i)\s*(SRID=\d+;)?(MULTI)?(LINE|CIRCULAR)STRING|\s*(e,)?(-?[\d.]+,-?[\d.]+\s*){2}", value)
        )
    if isinstance(value, Mapping):
        return {"x", "y"} <= value.keys() or "coordinates" in value
    if hasattr(value, "geom_type"):
        return True
    items = list(value) if isinstance(value, Collection) and getattr(value, "ndim", None) != 0 else []
    if items and all(isinstance(item, Real) for item in items):
        return len(items) % 2 == 0
    return bool(items) and not isinstance(items[0], str) and holds_points(items[0])


def edge_fields(graph: Any) -> Iterable[tuple[Any, Any]]:
    """The names and values of the edges' attributes."""
    if hasattr(graph, "columns"):
        ends = named_ends(graph.columns) or (0, 1)
        names = [name for place, name in enumerate(graph.columns) if place not in ends]
        return ((name, value) for name in names for value in graph[name].to_list())
    if hasattr(graph, "es"):
        return ((name, value) for name in graph.es.attributes() for value in graph.es[name])
    if hasattr(graph, "adjacency"):
        graph = graph.edges(data=True)
    elif isinstance(graph, Mapping) and not isinstance(graph, Set) and not hasattr(graph, "shape"):
        graph = graph.get("edges", graph.get("links"))
    rows = graph if isinstance(graph, Collection) and not hasattr(graph, "shape") else ()
    records = (row[-1] if isinstance(row, Sequence) and len(row) > 2 else row for row in rows)
    fields = (field for record in records if isinstance(record, Mapping) for field in record.items())
    return (field for field in fields if str(field[0]).lower() not in re.split("[ :]", _ENDS))


def warn_of_bends(graph: Any) -> None:
    for name, value in edge_fields(graph):
        if type(value) not in (int, float) and holds_points(value):
            warn(f"the bends in the edges' {name!r} are ignored: every edge is a straight segment")
            return
