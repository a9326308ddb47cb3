from random import Random

import networkx as nx
import outerdraw
import pytest
from hypothesis import HealthCheck, find, given, settings
from hypothesis import strategies as st

SEEDED = settings(derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow])


def smallest(family, condition, **sizes):
    return find(outerdraw.strategies.graphs(family, **sizes), condition, settings=SEEDED, random=Random(1))


def has_degree(least):
    return lambda graph: any(degree >= least for _, degree in graph.degree)


@pytest.mark.parametrize(
    ("family", "is_member"),
    [
        ("tree", nx.is_tree),
        ("dissection", nx.is_biconnected),
        ("triangulation", lambda graph: graph.size() == 2 * len(graph) - 3),
        ("cactus", nx.is_connected),
    ],
)
@SEEDED
@given(st.data())
def test_graphs_are_members_in_their_order(family, is_member, data):
    graph = data.draw(outerdraw.strategies.graphs(family, min_n=5, max_n=30))
    assert list(graph) == list(range(len(graph))) and 5 <= len(graph) <= 30
    assert is_member(graph)
    assert outerdraw.check(graph, outerdraw.layout(graph, order=graph), order=graph).ok


@pytest.mark.parametrize(
    ("family", "condition", "n", "m"),
    [
        ("triangulation", has_degree(10), 11, 19),
        ("tree", has_degree(5), 6, 5),
        ("dissection", has_degree(8), 9, 15),
        ("outerplanar", lambda graph: max(map(len, nx.cycle_basis(graph)), default=0) >= 6, 6, 6),
        ("outer-1-planar", lambda graph: not outerdraw.recognize(graph).outerplanar, 4, 6),
        ("cactus", lambda graph: len(nx.cycle_basis(graph)) >= 5, 11, 15),
    ],
)
def test_graphs_shrink_to_the_least_or_nearly(family, condition, n, m):
    graph = smallest(family, condition)
    assert n <= len(graph) <= n + 1 and m <= graph.size() <= m + 2


def test_sizes_are_kept_and_checked():
    assert len(smallest("tree", lambda graph: True, min_n=9)) == 9
    assert len(smallest("tree", lambda graph: len(graph) > 15, max_n=200)) == 16
    assert smallest("fan", has_degree(5)).size() == 9
    with pytest.raises(ValueError, match="at least 3 and at most 2"):
        outerdraw.strategies.graphs("cycle", max_n=2)


def on_parabola(order):
    return {node: (i, i * i) for i, node in enumerate(order)}


@SEEDED
@given(outerdraw.strategies.shuffled_graphs("outerplanar"))
def test_shuffled_graphs_carry_their_order(graph):
    order = graph.graph["outer_order"]
    assert outerdraw.check(graph, on_parabola(order), order=order).ok


@pytest.mark.parametrize("wrong_order", [sorted, list])
def test_shuffled_graphs_catch_a_layout_that_ignores_the_order(wrong_order):
    def fails(graph):
        return not outerdraw.check(graph, on_parabola(wrong_order(graph)), order=graph.graph["outer_order"]).ok

    assert len(find(outerdraw.strategies.shuffled_graphs("dissection"), fails, settings=SEEDED, random=Random(1))) <= 4


@SEEDED
@given(outerdraw.strategies.shuffled_graphs("grammar-outerplanar"))
def test_a_graph_prints_as_the_code_that_makes_it(graph):
    again = eval(repr(graph), {"networkx": nx})
    assert [(node, list(again[node])) for node in again] == [(node, list(graph[node])) for node in graph]
    assert again.graph == graph.graph and isinstance(graph, nx.Graph)


def test_drawings_catch_a_checker_that_misses_contacts():
    def has_contact(drawing):
        violations = outerdraw.check(*drawing, require=["planar"]).violations
        return bool(violations) and len(violations[0].nodes) == 1

    graph, pos = find(outerdraw.strategies.drawings(1000), has_contact, settings=SEEDED, random=Random(1))
    assert len(graph) == 3 and max(abs(number) for point in pos.values() for number in point) <= 1000


@pytest.mark.parametrize(("crossings", "most_edges"), [(False, 9), (True, 14)])
def test_graphs_near_the_boundary_are_on_both_sides(crossings, most_edges):
    graphs = outerdraw.strategies.graphs_near_boundary(crossings)
    outside = find(graphs, lambda graph: not outerdraw.recognize(graph, crossings), settings=SEEDED, random=Random(1))
    assert outside.size() <= most_edges
    find(graphs, lambda graph: graph.size() > 9 and outerdraw.recognize(graph, crossings), settings=SEEDED)


def examples(strategy):
    seen = []
    SEEDED(given(strategy)(lambda graph: seen.append(graph)))()
    return seen[:100]


@pytest.mark.parametrize(
    "family", ["dissection", "triangulation", "tree", "cactus", "outerplanar", "outerpath", "outer-1-planar", "grammar"]
)
@pytest.mark.parametrize("strategy", ["graphs", "shuffled_graphs"])
def test_few_examples_are_wasted(family, strategy):
    seen = examples(getattr(outerdraw.strategies, strategy)(family))
    assert len({(len(graph), frozenset(map(frozenset, graph.edges))) for graph in seen}) >= 85
    assert sum(len(graph) == 0 for graph in seen) <= 8


def test_regular_shapes_are_among_the_examples():
    seen = examples(outerdraw.strategies.graphs("dissection"))
    assert any(len(graph) >= 15 and max(degree for _, degree in graph.degree) > 0.6 * len(graph) for graph in seen)
    assert any(len(graph) >= 15 and graph.size() < 1.15 * len(graph) for graph in seen)


@SEEDED
@given(outerdraw.strategies.graphs("dissection", max_n=14, k=4))
def test_faces_can_be_kept_small(graph):
    assert max(map(len, nx.minimum_cycle_basis(graph))) <= 4
