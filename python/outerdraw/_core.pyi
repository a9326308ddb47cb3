from collections.abc import Callable, Sequence

Edge = tuple[int, int]

class InputError(ValueError): ...
class NotDrawable(ValueError): ...

class Graph:
    n: int
    edges: list[Edge]
    def __init__(self, n: int, edges: Sequence[Edge], /) -> None: ...

class Document:
    def __init__(self, graph: Graph, names: list[str], order: list[int] | None, root: Edge | None, /) -> None: ...
    def place(self, hexadecimal_points: list[tuple[str, str]], /) -> None: ...
    def extent(self) -> list[str]: ...
    def set_parameters(
        self, gates: list[Edge] | None, slopes: Edge | None, sigma: list[int], bound: str, /
    ) -> None: ...

class Violation:
    property: str
    message: str
    vertices: list[int]
    edges: list[Edge]

class Verdict:
    property: str
    holds: bool

class Crossings:
    count: int
    complete: bool
    pairs: list[list[Edge]]

class Report:
    crossings: Crossings | None
    verdicts: list[Verdict]
    violations: list[Violation]

class Subdivision:
    kind: str
    edges: list[Edge]

class Obstruction:
    reason: str
    confirmed: bool
    refuted: list[Edge]
    vertices: list[int]
    edges: list[Edge]

class Recognition:
    order: list[int] | None
    witness: Subdivision | None
    obstruction: Obstruction | None

def certified_points(
    graph: Document,
    algorithm: str | None,
    best: bool,
    crossings: bool,
    polish: bool,
    least: bool,
    effort: int,
    proved: bool,
    /,
) -> tuple[list[Edge], bool, int | None]: ...
def judge(drawing: Document, required: list[str] | None, allow_mirror: bool, /) -> tuple[Report, list[str]]: ...
def second_opinion(drawing: Document, report: Report, allow_mirror: bool, /) -> tuple[list[str], str, list[str]]: ...
def picture(drawing: Document, report: Report, labels: list[str], /) -> str: ...
def recognize(graph: Graph, crossings: bool, /) -> Recognition: ...
def generate(family: str, n: int, seed: int, k: int | None, d: int | None, /) -> Graph: ...
def generate_drawing(n: int, seed: int, max_coordinate: int, /) -> tuple[Graph, list[Edge]]: ...
def generate_near_boundary(n: int, seed: int, crossings: bool, /) -> Graph: ...
def min_vertices(family: str, /) -> int: ...
def belongs(graph: Graph, family: str, /) -> bool: ...
def is_whole_class(family: str, /) -> bool: ...
def largest_face(graph: Graph, /) -> int: ...
def grammar_graph(rules: bytes, family: str, most: int, /) -> Graph: ...
def searched(
    claim: Callable[[Graph], bool] | None,
    score: Callable[[Graph], float] | None,
    family: str,
    n: int,
    k: int | None,
    seed: int,
    effort: int,
    /,
) -> tuple[Graph | None, bool]: ...
