from fractions import Fraction

import networkx as nx
import outerdraw
import pytest


def height(graph):
    return outerdraw.check(graph, outerdraw.layout(graph, order=graph), require=["grid"]).height


def degree(graph):
    return max((degree for _, degree in graph.degree), default=0)


@pytest.mark.parametrize("score", [None, lambda graph: height(graph) ** 2 / len(graph)])
def test_the_conjecture_of_twice_the_root_falls(score):
    graph = outerdraw.find_counterexample(lambda graph: height(graph) ** 2 <= 4 * len(graph), score)
    assert len(graph) <= 20 and height(graph) ** 2 > 4 * len(graph)


def test_a_true_claim_stands_and_sees_only_what_was_asked_for():
    def is_as_asked(graph):
        return len(graph) <= 12 and nx.is_biconnected(graph) and max(map(len, nx.minimum_cycle_basis(graph))) <= 4

    assert outerdraw.find_counterexample(is_as_asked, max_n=12, k=4, effort=0.01) is None


@pytest.mark.parametrize(("family", "edges"), [("tree", 12), ("dissection", 23), ("fan", 23), ("outer-1-planar", 12)])
def test_a_counterexample_is_least_in_its_family(family, edges):
    graph = outerdraw.find_counterexample(lambda graph: degree(graph) < 12, family=family, effort=0.1)
    assert (len(graph), graph.size()) == (13, edges)


def test_worst_climbs_and_repeats_itself():
    graph = outerdraw.worst(lambda graph: sum(degree == 4 for _, degree in graph.degree), 14, effort=0.2)
    assert sum(degree == 4 for _, degree in graph.degree) >= 10
    one, other = (outerdraw.worst(height, 40, seed=5, effort=0.05) for _ in range(2))
    assert list(one.edges) == list(other.edges) and height(one) > height(outerdraw.generate("tall", 40))
    assert len(outerdraw.worst(lambda graph: -Fraction(10) ** (20 * len(graph)), 10, effort=0.01)) == 3


@pytest.mark.parametrize("error", [ZeroDivisionError, KeyboardInterrupt])
def test_a_callback_that_raises_loses_no_finding(error):
    failed = []

    def claim(graph):
        if failed:
            raise error
        failed.extend([graph] * (len(graph) > 30))
        return not failed

    with pytest.raises(error) as raised:
        outerdraw.find_counterexample(claim)
    assert list(raised.value.found.edges) == list(failed[0].edges) and len(raised.value.graph) > 0
    with pytest.raises(ZeroDivisionError) as raised:
        outerdraw.worst(lambda graph: 1 / (len(graph) - 20), 20)
    assert (len(raised.value.graph), len(raised.value.found)) == (20, 3)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: outerdraw.worst(len, 2), "from 3 to"),
        (lambda: outerdraw.worst(len, -1), "not between"),
        (lambda: outerdraw.worst(len, 9, family="wheel"), "unknown family"),
        (lambda: outerdraw.worst(len, 9, family="fan", k=4), "takes no"),
        (lambda: outerdraw.worst(len, 9, k=2), "at least 3"),
        (lambda: outerdraw.worst(5, 9), "a function"),
        (lambda: outerdraw.worst(lambda graph: float("nan"), 9), "a number"),
        (lambda: outerdraw.worst(str, 9), "a number"),
        (lambda: outerdraw.find_counterexample(lambda graph: None), "returned None"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(outerdraw.InputError, match=words):
        call()


def test_a_report_has_the_size():
    report = outerdraw.check([(0, 1)], [(0, 0), (Fraction(5, 3), 2)], require=["planar"])
    assert (report.width, report.height, report.area) == (Fraction(8, 3), 3, 8)
    assert isinstance(report.area, int)
