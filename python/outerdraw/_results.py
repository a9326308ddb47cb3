"""What the functions return and raise, in the user's nodes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ._numbering import Edge


@dataclass(frozen=True)
class Witness:
    """A subgraph to blame.

    `kind` is "K4" or "K2,3" if the edges are a subdivision of that. Else it says why they are not outer-1-planar, and
    speaks of `nodes`.
    """

    kind: str
    edges: list[Edge]
    nodes: list[Any]
    confirmed: bool = True
    """Whether the checkers have verified it. For an obstruction that can be too much work."""
    refuted: list[Edge] = field(default_factory=list)
    """The part of a confirmed obstruction that they found not to be outer-1-planar."""


class LeastLayout(dict[Any, tuple[int, int]]):
    """Positions, with what is known of their box. `least` says that every smaller box was ruled out."""

    def __init__(self, positions: dict[Any, tuple[int, int]], area_at_least: int) -> None:
        super().__init__(positions)
        lines = [max(axis) - min(axis) + 1 for axis in zip(*positions.values(), strict=True)]
        self.area = lines[0] * lines[1] if lines else 0
        self.area_at_least = area_at_least
        self.least = self.area == area_at_least


class NotDrawable(ValueError):
    """The graph is outside the class. `witness` is None if it only is no outerpath."""

    def __init__(self, message: str, witness: Witness | None = None) -> None:
        super().__init__(message)
        self.witness = witness


@dataclass(frozen=True)
class Recognition:
    """It is true if there is an order: every node once, counter-clockwise."""

    outerplanar: bool
    outer_1_planar: bool | None
    """None if that was not asked, and the graph is not outerplanar."""
    order: list[Any] | None
    witness: Witness | None
    """Why the graph is not outerplanar."""
    obstruction: Witness | None
    """Why it is not outer-1-planar."""

    def __bool__(self) -> bool:
        return self.order is not None


@dataclass(frozen=True)
class Violation:
    property: str
    message: str
    nodes: list[Any]
    edges: list[Edge]


@dataclass(frozen=True)
class Crossings:
    count: int
    complete: bool
    """If not, the search was cut short, and there may be more. That takes over 1,000 edges."""
    pairs: list[tuple[Edge, Edge]]
    """The first 10,000."""


@dataclass(frozen=True)
class Report:
    """It is true if `ok`. A notebook shows it as a picture."""

    ok: bool
    violations: list[Violation]
    verdicts: dict[str, bool]
    assumptions: list[str]
    """The defaults that the verdicts rest on."""
    svg: Callable[[], str] = field(repr=False, compare=False)
    """Draws the picture, with the violations marked."""
    crossings: Crossings | None = None
    """None if no required property looks at how the edges meet."""
    width: int | Fraction = 0
    """In grid lines, as the height is. Off the grid, it is one more than the distance between the extremes."""
    height: int | Fraction = 0
    area: int | Fraction = 0
    proved: list[str] = field(default_factory=list)
    """With `proved=True`: the properties that the checker from Coq has established."""
    not_proved: str | None = None
    """Why a verdict on geometry that holds has no such proof."""
    disproved: list[str] = field(default_factory=list)
    """The properties that the drawing is proved to lack."""

    def __bool__(self) -> bool:
        return self.ok

    def _repr_svg_(self) -> str:
        return self.svg()
