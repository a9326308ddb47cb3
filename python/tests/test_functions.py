import json
import math
import os
import pickle
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import outerdraw
import pytest

SQUARE = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]


@pytest.mark.parametrize("algorithm", ["convex", "outerpath", "diameter", "strict", "polygon"])
@pytest.mark.parametrize("best", [False, True])
def test_layout_gives_the_commands_coordinates(algorithm, best):
    graph = outerdraw.generate("outerpath", 40, 7)
    command = [os.environ["OUTERDRAW_COMMAND"], "draw", "--order", "ids", "-a", algorithm, *["--best"] * best]
    drawn = subprocess.check_output(command, input="\n".join(nx.generate_edgelist(graph, data=False)), text=True)
    expected = {node["id"]: (node["x"], node["y"]) for node in json.loads(drawn)["nodes"]}
    assert outerdraw.layout(graph, algorithm, best, order=range(40)) == expected


def test_polish_gives_the_commands_coordinates():
    graph = outerdraw.generate("dissection", 40, 7)
    command = [os.environ["OUTERDRAW_COMMAND"], "draw", "--order", "ids", "-a", "strict", "--polish", "--effort", "0.1"]
    edges = "\n".join(nx.generate_edgelist(graph, data=False))
    drawn = json.loads(subprocess.check_output(command, input=edges, text=True))
    assert drawn["best"] == "polished"
    pos = outerdraw.layout(graph, "strict", order=range(40), polish=True, effort=0.1)
    assert pos == {node["id"]: (node["x"], node["y"]) for node in drawn["nodes"]}
    with pytest.warns(UserWarning, match="too large"):
        outerdraw.layout(nx.path_graph(2000), polish=True, effort=0.01)


def test_nodes_are_any_hashable_values():
    nodes = [1, "1", (1, 2), frozenset(), 2.5, "\ud800", "</svg>"]
    graph = nx.cycle_graph(nodes)
    graph.add_node("alone")
    pos = outerdraw.layout(graph)
    assert list(pos) == [*nodes, "alone"]
    report = outerdraw.check(graph, pos)
    assert report.ok and report and report.violations == []
    assert "</svg>" in [text.text for text in ElementTree.fromstring(report._repr_svg_()).iterfind(".//{*}text")]


def test_other_kinds_of_graph():
    expected = outerdraw.layout(SQUARE)
    for same in (iter(SQUARE), [(u, v, {"weight": 2}) for u, v in SQUARE], nx.DiGraph(SQUARE), np.array(SQUARE)):
        assert outerdraw.layout(same) == expected
    assert outerdraw.check(nx.MultiGraph(SQUARE * 2), expected).ok
    assert outerdraw.layout([]) == {}
    with pytest.warns(UserWarning, match="loops are left out, such as the one at 'a'"):
        assert outerdraw.layout([*SQUARE, ("a", "a")]) == expected


def test_the_order_and_the_root_are_kept():
    pos = outerdraw.layout(SQUARE, order="dcba", root=("b", "c"))
    assert outerdraw.check(SQUARE, pos, ["embedding", "P1", "P4"], order="dcba", root=("b", "c")).ok
    assert outerdraw.check(SQUARE, pos, order="abcd").verdicts["embedding"] is False


def test_a_graph_outside_the_class_raises_its_witness():
    graph = nx.complete_bipartite_graph("ab", "xyz")
    with pytest.raises(outerdraw.NotDrawable, match="not outerplanar") as raised:
        outerdraw.layout(graph)
    assert raised.value.witness.kind == "K2,3"
    assert nx.utils.edges_equal(raised.value.witness.edges, graph.edges)
    assert pickle.loads(pickle.dumps(raised.value)).witness == raised.value.witness
    assert outerdraw.check(graph, outerdraw.layout(graph, crossings=True), "outer-1-planar").ok
    with pytest.raises(outerdraw.NotDrawable, match="not outer-1-planar") as raised:
        outerdraw.layout(nx.complete_graph("abcde"), crossings=True)
    assert len(raised.value.witness.edges) == 10
    with pytest.raises(outerdraw.NotDrawable, match="not an outerpath") as raised:
        outerdraw.layout(nx.star_graph(3), "outerpath")
    assert raised.value.witness is None


def test_violations_are_in_the_users_nodes_and_in_the_picture():
    report = outerdraw.check(SQUARE, {"a": (0, 0), "b": (1, 1), "c": (1, 0), "d": (0, 1)})
    assert not report.ok and not report
    assert report.verdicts == {"grid": True, "outerplanar": False, "internally-convex": False}
    (violation,) = report.violations
    assert violation.property == "planar" and "'a'" in violation.message
    assert sorted(map(sorted, violation.edges)) == [["a", "b"], ["c", "d"]]
    assert len(ElementTree.fromstring(report._repr_svg_()).find("{*}g[@class='violation']")) == 2


@pytest.mark.parametrize(
    ("on", "off"),
    [
        (10**30000, 10**30000 + 1),
        (0.1, math.nextafter(0.1, 1)),
        (Fraction(1, 3), 1 / 3),
        (Decimal("0.1"), 0.1),
        (np.float32(0.1), 0.1),
        (np.longdouble(1) / 3, 1 / 3),
        (np.int64(2**62 + 1), float(2**62)),
        (np.uint8(200), 201),
        (5e-324, 0),
    ],
    ids=lambda number: type(number).__name__,
)
def test_numbers_are_taken_exactly(on, off):
    def touches(y):
        pos = {0: (0, on), 1: (2, on), 2: (1, y), 3: (1, -1)}
        return [each.nodes for each in outerdraw.check([(0, 1), (2, 3)], pos, ["planar"]).violations] == [[2]]

    assert touches(on) and not touches(off)


@pytest.mark.parametrize(
    ("point", "cause"),
    [
        ((math.nan, 0), "node 'b' is at .* NaN"),
        (np.array([0, np.nan]), "NaN"),
        ((0, -math.inf), "infinite"),
        (("1", 0), "no real number"),
        ((1j, 0), "no real number"),
        ((1, 2, 3), "not a pair"),
        (None, "not a pair"),
    ],
)
def test_a_bad_position_is_refused_by_name(point, cause):
    with pytest.raises(ValueError, match=cause):
        outerdraw.check([("a", "b")], {"a": (0, 0), "b": point})


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: outerdraw.check(SQUARE, {"a": (0, 0)}), "node 'b' has no position"),
        (lambda: outerdraw.check([], {}, ["flat"]), "unknown property"),
        (lambda: outerdraw.check([], {}, []), "nothing could fail"),
        (lambda: outerdraw.layout(SQUARE, "round"), "unknown algorithm"),
        (lambda: outerdraw.layout(SQUARE, order="abcx"), "the order has 'x'"),
        (lambda: outerdraw.layout(SQUARE, order="abc"), "'d'"),
        (lambda: outerdraw.layout(SQUARE, order="acbd"), "cross"),
        (lambda: outerdraw.layout(SQUARE, root=("a",)), "a pair"),
        (lambda: outerdraw.layout(["ab"]), "not an edge"),
        (lambda: outerdraw.layout({1: 2}), "its neighbours"),
        (lambda: outerdraw.generate("tree", -1), "n = -1"),
        (lambda: outerdraw.generate("bush", 5), "unknown family"),
    ],
)
def test_bad_arguments_are_refused_with_their_cause(call, cause):
    with pytest.raises((outerdraw.InputError, TypeError), match=cause):
        call()


def test_recognize():
    yes = outerdraw.recognize(SQUARE)
    assert yes and yes.outerplanar and yes.witness is None and "".join(yes.order) in "abcdabc dcbadcb"
    no = outerdraw.recognize(nx.complete_graph("abcd"))
    assert not no and (no.outerplanar, no.outer_1_planar, no.witness.kind) == (False, None, "K4")
    crossed = outerdraw.recognize(nx.complete_graph("abcd"), crossings=True)
    assert crossed and (crossed.outerplanar, crossed.outer_1_planar, sorted(crossed.order)) == (False, True, [*"abcd"])
    obstruction = outerdraw.recognize(nx.complete_graph(5), crossings=True).obstruction
    assert obstruction.nodes and obstruction.confirmed and len(obstruction.refuted) == 8 < len(obstruction.edges)


def test_another_thread_runs_during_a_long_call():
    document = outerdraw.Numbering(outerdraw.generate("dissection", 100_000)).document(None, None)
    state = []

    def work():
        state.append("started")
        outerdraw._core.certified_points(document, None, True, False, False, False, 100, False)
        state.append("ended")

    # With no switch by the clock, this thread goes on only when the other lets go of the GIL.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=work)
        thread.start()
        seen = list(state)
        thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert (seen, state) == (["started"], ["started", "ended"])


def test_networkx_and_hypothesis_are_optional():
    program = """import sys
sys.modules.update(networkx=None, hypothesis=None, numpy=None)
import outerdraw
print(len(outerdraw.layout(outerdraw.generate("outerplanar", 50))))"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "50\n"


def test_check_takes_gates_slopes_and_sigma():
    square = ["ab", "bc", "cd", "da"]
    edges, pos = [tuple(edge) for edge in square], {"a": (0, 0), "b": (2, 0), "c": (2, 1), "d": (0, 1)}
    assert outerdraw.check(edges, pos, ["B.1", "B2", "B3"], gates=[("a", "d"), ("b", "c")])
    assert not outerdraw.check(edges, pos, ["B2"], gates=[("b", "c"), ("a", "d")])
    edge, rising = [("u", "v")], {"u": (5, 2), "v": (0, 0)}
    assert outerdraw.check(edge, rising, ["S1", "S2"], root=("u", "v"), slopes=(4, 4), sigma=(2, 3))
    assert not outerdraw.check(edge, rising, ["S1"], root=("u", "v"), slopes=(6, 6), sigma=5)
    assert outerdraw.check(edges, pos, ["embedding"], order="adcb", allow_mirror=True)
    assert "--" not in outerdraw.check(edges, pos, ["embedding"], order="adcb").violations[0].message
    for name, words in (("B1", "the gates"), ("T1", "the root"), ("embedding", "the order")):
        with pytest.raises(outerdraw.InputError, match=f"^{name} needs {words}$"):
            outerdraw.check(edges, pos, [name])
    for bad in ({"slopes": (1,)}, {"slopes": (1, 2.5)}, {"sigma": ()}, {"gates": [("a", "d")]}, {"gates": "ad"}):
        with pytest.raises(outerdraw.InputError):
            outerdraw.check(edges, pos, ["grid"], **bad)


def test_the_least_area():
    octagon = outerdraw.generate("cycle", 8)
    pos = outerdraw.layout(octagon, "strict", least=True)
    assert (pos.least, pos.area, pos.area_at_least) == (True, 16, 16)
    assert outerdraw.check(octagon, pos).area == 16
    with pytest.warns(UserWarning, match="may not be the smallest"):
        assert not outerdraw.layout(outerdraw.generate("dissection", 400), "strict", least=True).least


def test_advice_names_arguments_and_not_options():
    with pytest.raises(outerdraw.NotDrawable, match="crossings=True"):
        outerdraw.layout(nx.complete_graph(4))


@pytest.mark.parametrize("bends", [[(0, 0), (1, 3)], "LINESTRING (0 0, 1 3)", {"x": 1, "y": 3}, "e,1,2 0,0 1,3"])
def test_bends_get_a_warning(bends):
    graph = nx.Graph([(0, 1, {"way": bends, "weight": 2.5, "name": "a road"})])
    for given in (graph, nx.to_pandas_edgelist(graph), list(graph.edges(data=True))):
        with pytest.warns(UserWarning, match="bends in the edges' 'way'"):
            outerdraw.check(given, [(0, 0), (4, 0)])
