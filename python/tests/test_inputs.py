"""The graphs and positions that users hold."""

import math
import warnings
from itertools import combinations

import igraph
import networkx as nx
import numpy as np
import outerdraw
import pandas as pd
import pytest
import scipy.sparse

KITE = [(0, 1), (1, 2), (2, 3), (0, 3), (0, 2)]
SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]
FRAME = pd.DataFrame([(7.5, v, u) for u, v in KITE], columns=["weight", "Target", "source"])


@pytest.fixture(autouse=True)
def _warnings_are_errors():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        yield


def as_read(graph):
    numbering = outerdraw.Numbering(graph)
    return sorted(numbering.nodes), sorted(map(sorted, numbering.users_edges(numbering.graph.edges)))


@pytest.mark.parametrize(
    "graph",
    [
        nx.Graph(KITE).edges,
        nx.Graph(KITE).edges(),
        nx.Graph(KITE).edges(data=True),
        nx.DiGraph(KITE).edges(data="weight", default=1),
        nx.MultiGraph(KITE * 2).edges,
        nx.MultiGraph(KITE * 2).edges(keys=True, data=True),
        list(nx.MultiGraph(KITE * 2).edges),
        igraph.Graph(KITE),
        scipy.sparse.csr_matrix(nx.to_numpy_array(nx.Graph(KITE))),
        scipy.sparse.coo_array(([1, 1, 1, 1, 1, 0], tuple(zip(*KITE, (1, 3)))), shape=(4, 4)),
        scipy.sparse.dok_matrix(nx.to_numpy_array(nx.Graph(KITE))),
        FRAME,
        pd.DataFrame(KITE),
        list(FRAME.itertuples()),
        list(pd.DataFrame(KITE, columns=["p", "q"]).itertuples()),
        [(u, v, 0.5) for u, v in KITE],
        [(u, v, 1) for u, v in KITE],
        [(u, v, 10 + u) for u, v in KITE],
        [(u, v, "label") for u, v in KITE],
    ],
    ids=lambda graph: type(graph).__name__,
)
def test_each_kind_of_graph_is_the_same_graph(graph):
    assert as_read(graph) == ([0, 1, 2, 3], sorted(map(sorted, KITE)))
    assert outerdraw.check(graph, outerdraw.layout(graph)).ok


def test_lone_vertices_are_kept():
    assert len(outerdraw.layout(igraph.Graph(9, KITE))) == len(outerdraw.layout(scipy.sparse.csr_matrix((9, 9)))) == 9


@pytest.mark.parametrize(
    "rows",
    [
        np.array([[0, 1, 2], [1, 2, 0]]),
        [[0, 1, 2], [3, 4, 5]],
        np.array([[0.0, 1, 1], [1, 0, 1], [1, 1, 0]]),
        [[0, 1, 0], [1, 0, 1], [0, 1, 0]],
        list(combinations(range(4), 3)),
        list(combinations("abcd", 3)),
        [(1, 2, 3)],
        list(pd.DataFrame(KITE).itertuples(name=None)),
    ],
)
def test_a_third_item_that_may_be_a_node_gets_a_warning(rows):
    with pytest.warns(UserWarning) as caught:
        outerdraw.recognize(rows)
    assert "could be a node" in str(caught[0].message) and caught[0].filename == __file__


def test_missing_values_and_rotations_get_a_warning():
    for graph in ([(1, math.nan)], np.array([[1, np.nan]]), pd.DataFrame({"u": [1], "v": [pd.NA]})):
        with pytest.warns(UserWarning, match="is taken as a node"):
            outerdraw.layout(graph)
    embedding = nx.check_planarity(nx.Graph(KITE))[1]
    with pytest.warns(UserWarning, match="rotations"):
        outerdraw.layout(embedding)
    assert outerdraw.recognize(embedding) and outerdraw.layout(embedding, order=range(4))


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        (pd.DataFrame([[1, 2, 3]], columns=list("pqr")), "which of the columns"),
        (nx.to_pandas_adjacency(nx.path_graph("uv")), "which of the columns"),
        (scipy.sparse.csr_matrix((2, 3)), "not square"),
        (np.ones((4, 4)), "not an edge"),
    ],
)
def test_what_is_no_graph_is_refused(graph, cause):
    with pytest.raises(outerdraw.InputError, match=cause):
        outerdraw.layout(graph)


@pytest.mark.parametrize(
    "pos",
    [
        SQUARE,
        np.array(SQUARE),
        igraph.Layout(SQUARE),
        np.array([(x, y, 0.25) for x, y in SQUARE]),
        {i: (x, y, 0 if i else 0.0) for i, (x, y) in enumerate(SQUARE)},
        pd.DataFrame(SQUARE, columns=["x", "y"]),
        pd.DataFrame(dict(enumerate(SQUARE))),
    ],
)
def test_each_kind_of_positions(pos):
    assert outerdraw.check(KITE[::-1], pos, order=range(4)).ok
    assert not outerdraw.check(KITE[::-1], pos, order=range(3, -1, -1)).ok


def test_positions_that_do_not_fit_are_refused():
    for graph, pos, cause in (
        ([(1, 2)], SQUARE[:2], "for node 2, give a dict"),
        ([("a", "b")], SQUARE[:2], "for node 'a', give a dict"),
        ([(0, 1)], [(0, 0, 0), (1, 0, 1)], "third coordinate varies"),
    ):
        with pytest.raises(outerdraw.InputError, match=cause):
            outerdraw.check(graph, pos)


def test_crossings_are_counted_listed_and_ringed():
    report = outerdraw.check(nx.complete_graph("abcdef"), {v: (i / 3, i * i) for i, v in enumerate("abcdef")})
    assert (report.crossings.count, report.crossings.complete) == (15, True)
    assert {"".join(sorted(e + f)) for e, f in report.crossings.pairs} == set(map("".join, combinations("abcdef", 4)))
    assert "15 crossings (ringed)" in report.svg()
    assert outerdraw.check(KITE, SQUARE).crossings.count == 0
    assert outerdraw.check(KITE, SQUARE, ["grid"]).crossings is None


K5 = pd.DataFrame([(1, v, u) for u, v in combinations(range(5), 2)], columns=["weight", "target", "source"])


@pytest.mark.parametrize(
    "graph",
    [
        K5.to_dict("records"),
        K5[["source", "target"]].to_dict("records"),
        K5.to_dict("list"),
        K5.to_dict(),
        K5.to_records(),
        list(K5.itertuples(index=False)),
        {"nodes": [{"id": v} for v in range(5)], "links": K5.to_dict("records")},
        nx.to_dict_of_lists(nx.complete_graph(5)),
        nx.to_dict_of_dicts(nx.complete_graph(5)),
        nx.complete_graph(5).adj,
    ],
)
def test_records_columns_and_neighbours_are_read_by_name(graph):
    numbering = outerdraw.Numbering(graph)
    edges = numbering.users_edges(numbering.graph.edges)
    assert set(map(frozenset, edges)) == set(map(frozenset, combinations(range(5), 2)))
    assert not outerdraw.recognize(graph)


def test_a_flow_network_is_not_two_columns():
    assert set(outerdraw.layout({"source": ["a"], "a": ["target"], "target": []})) == {"source", "a", "target"}


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        ([{"a": 1, "b": 2}], "which of the keys"),
        ([(1, None)], "None cannot be a node"),
        ([([1], [2])], "cannot be a node"),
        ({0: (0.5, 1.5)}, "positions"),
        ({"source": [1, 2], "target": [3]}, "2 and 1 items"),
        (7, "not a int"),
    ],
)
def test_the_rest_is_refused(graph, cause):
    with pytest.raises(outerdraw.InputError, match=cause):
        outerdraw.recognize(graph)


def test_positions_are_read_by_name():
    frame = pd.DataFrame({"size": [5, 6, 7, 8], "Y": [y for _, y in SQUARE], "X": [x for x, _ in SQUARE]})
    shuffled = frame.assign(id=range(4)).iloc[[2, 0, 1, 3]].reset_index(drop=True)
    for pos in (frame, frame[["Y", "X"]], frame.T, shuffled, shuffled.to_dict("records"), frame.to_dict("index")):
        assert outerdraw.check(KITE, pos, order=range(4)).ok


def test_pandas_missing_value_is_no_coordinate_and_no_weight():
    with pytest.raises(outerdraw.InputError, match="node 3 .* NaN"):
        outerdraw.check(KITE, [*SQUARE[:3], (pd.NA, 2)])
    assert outerdraw.recognize([(0, 1, pd.NA), (1, 2, 5)])
