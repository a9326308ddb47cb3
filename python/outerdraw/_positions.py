"""The user's positions, as exact numbers."""

import operator
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

from ._core import InputError
from ._graphs import is_gap


def exact(number: Any) -> str:
    """In hexadecimal, for which Python has no limit on the digits."""
    if hasattr(number, "as_integer_ratio"):
        numerator, denominator = number.as_integer_ratio()
    elif hasattr(number, "denominator"):
        numerator, denominator = number.numerator, number.denominator
    else:
        numerator, denominator = number, 1
    return f"{operator.index(numerator):x}/{operator.index(denominator):x}"


def key_named(keys: Iterable[Any], names: str) -> Any:
    """The first of the names that is among the keys, in any case; else None."""
    plain = {str(key).lower(): key for key in keys}
    return next((plain[name] for name in names.split() if name in plain), None)


def point_of(record: Any) -> tuple[Any, ...]:
    """By the names x, y and z if it has them, and else in its order."""
    keys = list(record.keys() if hasattr(record, "keys") else getattr(record, "_fields", ()))
    values = tuple(record.values() if isinstance(record, Mapping) else record)
    x, y, z = (key_named(keys, names) for names in ("x lon lng long longitude", "y lat latitude", "z"))
    if x is None or y is None:
        return () if isinstance(record, Mapping) and keys != list(range(len(keys))) else values
    return tuple(values[keys.index(key)] for key in (x, y, z) if key is not None)


def by_id(records: Iterable[tuple[Any, Any]]) -> Mapping[Any, Any]:
    """A record goes by its own id if it has one, and else by the label that comes with it."""
    rows = {}
    for label, record in records:
        key = key_named(record, "id node vertex") if isinstance(record, Mapping) else None
        node = label if key is None else record[key]
        if node in rows:
            raise InputError(f"node {node!r} has two positions")
        rows[node] = record
    return rows


def by_node(pos: Any, nodes: list[Any]) -> Mapping[Any, Any]:
    if hasattr(pos, "itertuples") and not all(node in pos for node in nodes):
        names = [name if isinstance(name, str) else i for i, name in enumerate(pos.columns)]
        if key_named(names, "x lon lng long longitude") is None:
            return by_id(zip(pos.index, pos.itertuples(index=False, name=None), strict=True))
        return by_id((row[0], dict(zip(names, row[1:], strict=True))) for row in pos.itertuples(name=None))
    if hasattr(pos, "keys") or not hasattr(pos, "__len__"):
        return pos  # type: ignore[no-any-return]
    rows = by_id(enumerate(pos))
    for node in nodes:
        if node not in rows:
            raise InputError(
                f"{len(rows)} positions in a list are those of the nodes from 0 on; for node {node!r}, give a dict"
            )
    return rows


def exact_point(node: Any, pos: Mapping[Any, Any]) -> tuple[str, ...]:
    if node not in pos:
        raise InputError(f"node {node!r} has no position")
    point = point_of(pos[node]) if hasattr(pos[node], "__iter__") or hasattr(pos[node], "__len__") else ()
    if len(point) not in (2, 3):
        raise InputError(f"the position of node {node!r} is {pos[node]!r}, not a pair of numbers")
    try:
        return tuple(map(exact, point))
    except (TypeError, ValueError, OverflowError):
        cause = "NaN" if any(map(is_gap, point)) else "infinite, or no real number"
        raise InputError(f"node {node!r} is at {point!r}, and a coordinate is {cause}") from None


def exact_points(nodes: list[Any], pos: Any) -> list[tuple[str, str]]:
    """A third coordinate must be the same for all nodes."""
    pos = by_node(pos, nodes)
    points = [exact_point(node, pos) for node in nodes]

    def depth(point: tuple[str, ...]) -> list[Fraction]:
        return [Fraction(*(int(part, 16) for part in z.split("/"))) for z in point[2:]]

    for node, point in zip(nodes, points, strict=True):
        if point[2:] != points[0][2:] and depth(point) != depth(points[0]):
            raise InputError(
                f"the position of node {node!r} is not a pair of numbers in the plane of node {nodes[0]!r}: "
                "the third coordinate varies"
            )
    return [(point[0], point[1]) for point in points]
