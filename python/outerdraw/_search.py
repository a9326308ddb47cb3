"""The user's own claims and scores, under the search and the shrinker of the command."""

from collections.abc import Callable
from contextlib import suppress
from math import inf
from typing import Any, SupportsFloat, TypeVar

from . import _core
from ._core import InputError
from ._numbering import require_unsigned, users_graph

_Result = TypeVar("_Result")


def find_counterexample(
    claim: Callable[[Any], object],
    score: Callable[[Any], SupportsFloat] | None = None,
    family: str = "dissection",
    max_n: int = 100,
    k: int | None = None,
    seed: int = 1,
    *,
    effort: float = 1,
) -> Any:
    """The smallest graph that can be found on which `claim` is false, or None, which is no proof.

    The graphs are of a family of `outerdraw gen`, with at most `max_n` vertices, and with faces of at most `k`. Their
    nodes are 0..n-1, which in that order is an embedding. With a `score` that rises as a graph comes closer to breaking
    the claim, the search climbs on it. If either function raises, its exception gets the `graph` that it was given, and
    in `found` the smallest counterexample so far.
    """
    return _Search().run(_as_function(claim, "claim"), score, family, max_n, k, seed, effort)


def worst(
    score: Callable[[Any], SupportsFloat],
    n: int,
    family: str = "dissection",
    k: int | None = None,
    seed: int = 1,
    *,
    effort: float = 1,
) -> Any:
    """The graph of at most n vertices with the highest score that can be found.

    The graphs are as for `find_counterexample`. If `score` raises, its exception gets the `graph` that it was given,
    and in `found` the best graph so far.
    """
    return _Search().run(None, _as_function(score, "score"), family, n, k, seed, effort)


def _as_function(function: Any, name: str) -> Any:
    if not callable(function):
        raise InputError(f"the {name} must be a function of a graph, not {function!r}")
    return function


def _verdict(result: object) -> bool:
    if result is None:
        raise InputError("the claim returned None; it must return True or False")
    return bool(result)


def _number(result: Any) -> float:
    if not isinstance(result, SupportsFloat) or result != result:
        raise InputError(f"the score must be a number, not {result!r}")
    try:
        return float(result)
    except OverflowError:
        return inf if result > 0 else -inf  # type: ignore[operator]


def _users(graph: _core.Graph | None) -> Any:
    return None if graph is None else users_graph(range(graph.n), graph.edges)


class _Search:
    error: BaseException | None = None
    given: Any = None

    def guarded(self, function: Any, convert: Callable[[Any], _Result]) -> Callable[[_core.Graph], _Result]:
        def call(graph: _core.Graph) -> _Result:
            try:
                return convert(function(_users(graph)))
            except BaseException as error:
                self.error, self.given = error, _users(graph)
                raise

        return call

    def run(self, claim: Any, score: Any, family: str, n: int, k: int | None, seed: int, effort: float) -> Any:
        require_unsigned(n=n, k=k, seed=seed)
        if not 0.01 <= effort <= 1000:
            raise InputError("the effort is from 0.01 to 1000 times the usual")
        judge = None if claim is None else self.guarded(claim, _verdict)
        rate = None if score is None else self.guarded(_as_function(score, "score"), _number)
        self.error = KeyboardInterrupt()  # Nothing else can end a callback outside its `try`.
        found, has_ended = _core.searched(judge, rate, family, n, k, seed, round(100 * effort))
        if has_ended:
            return _users(found)
        with suppress(AttributeError):
            vars(self.error).update(graph=self.given, found=_users(found))
            note = "outerdraw: the graph that was given is in `graph` of this exception"
            self.error.add_note(note + (f", and `found` has one with the edges {found.edges}" if found else ""))
        raise self.error
