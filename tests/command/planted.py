"""A right layout, checker and recogniser, each with faults that can be switched on: planted.py TASK FAULT."""

import ctypes
import json
import os
import sys
import time
from itertools import combinations

TASK, FAULT = sys.argv[1:3]
kept = {"places": {}, "graphs": 0, "largest": 0}


def neighbours(graph):
    around = {node["id"]: set() for node in graph["nodes"]}
    for edge in graph["edges"]:
        around[edge["source"]].add(edge["target"])
        around[edge["target"]].add(edge["source"])
    return around


def visit(around, v, seen):
    seen.add(v)
    for w in sorted(around[v]):
        if w not in seen:
            visit(around, w, seen)


def components(around):
    seen, count = set(), 0
    for start in around:
        count += start not in seen
        stack = [start]
        while stack:
            if (v := stack.pop()) not in seen:
                seen.add(v)
                stack += around[v]
    return count


def draw(graph):
    """The order on a parabola."""
    nodes, order, edges = graph["nodes"], graph["outer_order"], graph["edges"]
    n = len(nodes)
    if FAULT == "order of the ids":
        order = sorted(order)
    if FAULT == "order of the list":
        order = [node["id"] for node in nodes]
    place = {v: i for i, v in enumerate(order)}
    if FAULT == "id as index":
        place = {nodes[v]["id"]: i for i, v in enumerate(order)}
    if FAULT == "edges lead forward":
        graph["edges"] = [edge for edge in edges if place[edge["source"]] < place[edge["target"]]]
    if FAULT == "first vertex":
        place[order[0]] = 0
    if FAULT == "recursion" and n:
        visit(neighbours(graph), order[0], set())
    if FAULT == "degree in a byte":
        bytes(map(len, neighbours(graph).values()))
    if FAULT == "degree wraps to 0":
        place.update({v: 1 for v, others in neighbours(graph).items() if others and len(others) % 256 == 0})
    if FAULT == "components in a byte":
        bytes([components(neighbours(graph))])
    if FAULT == "room for 1000 edges":
        assert len(edges) <= 1000
    if FAULT == "room for 20 edges":
        assert len(edges) <= 20
    if FAULT == "last batch of 1000 nodes" and n and n % 1000 == 0:
        nodes = nodes[:-1000]
    if FAULT == "last batch of 512 edges" and edges and len(edges) % 512 == 0:
        graph["edges"] = edges[:-512]
    if FAULT == "skips odd sizes" and n % 2:
        return {"skip": "n is odd"}
    if FAULT == "three faults":
        assert n < 12
        graph["edges"] = edges[n >= 6 :]
        place = {v: i + (n == 3) / 2 for v, i in place.items()}
    if FAULT == "ids in 16 bits":
        place = {v: i % 2**16 for v, i in place.items()}
    if FAULT == "places are kept":
        place = {v: kept["places"].setdefault(v, i) for v, i in place.items()}
    if FAULT == "buffer is not cleared":
        kept["largest"] = max(kept["largest"], n)
        assert n == kept["largest"] or kept["largest"] < 12
    if FAULT == "leak":
        kept["graphs"] += 1
        assert kept["graphs"] < 20
    if FAULT == "chance":
        assert n < 5 or os.urandom(1)[0] >= 64
    if FAULT == "hang" and n > 300:
        time.sleep(600)
    if FAULT == "slow":
        time.sleep(n * n * 1e-6)
    number = {"float": ctypes.c_float, "int32": ctypes.c_int32}.get(FAULT)
    for node in nodes:
        x = place[node["id"]]
        node["x"], node["y"] = x, number(x * x).value if number else x * x
        node["y"] *= -1 if FAULT == "upside down" else 1
    return graph


def side(a, b, c):
    if FAULT == "doubles":
        a, b, c = ([float(t) for t in point] for point in (a, b, c))
    turn = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    if FAULT == "int64":
        turn = ctypes.c_int64(turn).value
    return (turn > 0) - (turn < 0)


def is_inside(p, a, b):
    if FAULT == "line for segment":
        return side(a, b, p) == 0
    if FAULT == "vertical edges":
        return side(a, b, p) == 0 and min(a[0], b[0]) < p[0] < max(a[0], b[0])
    if FAULT == "slope as a double" and a[0] != b[0] and max(map(abs, (*a, *b))) < 2**12:
        (x, y), (far_x, far_y) = sorted((a, b))
        return x < p[0] < far_x and y + (far_y - y) / (far_x - x) * (p[0] - x) == p[1]
    return side(a, b, p) == 0 and min(a, b) < p < max(a, b)


def cross(one, other):
    (a, b), (c, d) = one, other
    return side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0


def sweep_finds_crossing(segments):
    """Shamos and Hoey's, for a drawing without contacts."""
    segments = [tuple(sorted(segment)) for segment in segments]
    line = []
    for point, starts, segment in sorted((p, i == 0, each) for each in segments for i, p in enumerate(each)):
        if starts:
            i = sum((side(*other, point) or side(*other, segment[1])) > 0 for other in line)
            line.insert(i, segment)
            pairs = [(i - 1, i), (i, i + 1)]
        else:
            i = line.index(segment)
            del line[i]
            pairs = [] if FAULT == "sweep forgets new neighbours" else [(i - 1, i)]
        if any(low >= 0 and high < len(line) and cross(line[low], line[high]) for low, high in pairs):
            return True
    return False


def check(drawing):
    """planar, by all pairs."""
    at = {node["id"]: (node["x"], node["y"]) for node in drawing["nodes"]}
    edges = [(edge["source"], edge["target"]) for edge in drawing["edges"]]
    if FAULT == "unsigned":
        at = {v: (abs(x), abs(y)) for v, (x, y) in at.items()}
    if FAULT == "lone vertices":
        at = {v: at[v] for edge in edges for v in edge}
    if FAULT != "coincident" and len(set(at.values())) < len(at):
        return False
    for u, v in edges:
        others = set(at) - {u, v}
        if FAULT == "overlap at an end":
            others -= neighbours(drawing)[u] | neighbours(drawing)[v]
        if FAULT != "touching" and any(is_inside(at[w], at[u], at[v]) for w in others):
            return False
    segments = [(at[u], at[v]) for u, v in (edges[:-1] if FAULT == "last edge" else edges)]
    if FAULT.startswith("sweep"):
        return not sweep_finds_crossing(segments)
    return not any(cross(one, other) for one, other in combinations(segments, 2))


def recognize(graph):
    """A graph is outerplanar if and only if it stays planar with a new vertex joined to all others."""
    if FAULT == "says yes":
        return True
    import networkx as nx

    around = neighbours(graph)
    G = nx.Graph(around)
    if FAULT == "edge count":
        return G.size() <= max(2 * len(G) - 3, 1)
    if FAULT == "no K2,3":
        return max(nx.core_number(G).values(), default=0) <= 2
    if FAULT == "subgraphs only":
        pairs = [around[u] & around[v] for u, v in combinations(around, 2)]
        return max(map(len, pairs), default=0) < 3 and max(map(len, nx.find_cliques(G)), default=0) < 4
    if FAULT == "first component" and G:
        G = nx.Graph(G.subgraph(nx.node_connected_component(G, min(G))))
    if FAULT == "needs a Hamilton cycle" and len(G) > 2 and not nx.is_biconnected(G):
        return False
    if FAULT == "recursion" and G:
        seen = set()
        for v in around:
            visit(around, v, seen)
    if FAULT != "planar":
        G.add_edges_from([("apex", v) for v in G])
    return nx.check_planarity(G)[0]


for line in sys.stdin:
    print(json.dumps({"draw": draw, "check": check, "recognize": recognize}[TASK](json.loads(line))), flush=True)
