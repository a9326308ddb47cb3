"""Ports of Lemma 11 and of Theorem 15's induction, each with faults that can be switched on: ports.py THEOREM FAULT."""

import json
import sys

THEOREM, FAULT = sys.argv[1:3]
sys.setrecursionlimit(10**6)


def numbered(graph, first):
    """The ids from `first` on along the order, and the higher neighbours of each by its place."""
    order = graph["outer_order"]
    ids = order[order.index(first) :] + order[: order.index(first)]
    place = {name: i for i, name in enumerate(ids)}
    above = [[] for _ in ids]
    for edge in graph["edges"]:
        u, v = sorted((place[edge["source"]], place[edge["target"]]))
        above[u].append(v)
    return ids, place, above


def slanted(x2, h):
    """Lemma 9."""
    bend = 0 if FAULT == "straight side" else 1
    return [(x2 * j + bend * j * (j - 1) // 2, j) for j in range(h - 1)] + [(x2 + h - 2, 1)]


def run(start, end):
    return list(range(start, end + 1) if start <= end else range(start, end - 1, -1))


def block(rungs, column, at):
    """Lemmas 10 and 11. Returns the column of the second gate."""
    flips = rungs[1][1] == rungs[0][1]
    rungs = [rung[::-1] for rung in rungs] if flips else rungs
    apex, (low, high) = rungs[0][0], rungs[-1]
    own, x2, t = {}, 0, max(len(rungs) - 3, 0)
    for j in range(t):
        face = [apex, *run(rungs[j][1], rungs[j + 1][1])]
        own.update(zip(face, slanted(x2, len(face))))
        x2 = own[face[-1]][0]
    upper, lower = [apex, *run(rungs[t][1], high)], run(apex, low)
    last = dict(zip(upper, slanted(x2, len(upper))))
    last.update((v, (x, -y)) for v, (x, y) in zip(lower[:-1], slanted(1, len(lower) + 1)))
    own.update(last)
    passed = last if FAULT == "gate is not shifted" else own
    gate = 1 + max(x for x, _ in passed.values())
    own[low], own[high] = (gate, 0), (gate + (FAULT == "gate leans"), 1)
    at.update((v, (column + x, 1 - y if flips else y)) for v, (x, y) in own.items())
    return column + gate


def theorem12(graph):
    ids, place, above = numbered(graph, graph["gates"][0][0])
    rungs = sorted((u, v) for u, ends in enumerate(above) for v in ends if v > u + 1)
    rungs.sort(key=lambda rung: rung[0] - rung[1])
    rungs.append(tuple(place[name] for name in graph["gates"][1]))
    at, column, start = {}, 0, 0
    for i, (u, v) in enumerate(rungs):
        if u != rungs[start][0] and v != rungs[start][1]:
            column, start = block(rungs[start : i + 1], column, at), i
    if FAULT == "mirrored":
        at = {v: (-x, y) for v, (x, y) in at.items()}
    if FAULT == "moved to the origin":
        bottom = min(y for _, y in at.values())
        at = {v: (x, y - bottom) for v, (x, y) in at.items()}
    return {ids[v]: point for v, point in at.items()}


def theorem15(graph):
    ids, _, above = numbered(graph, graph["root"][1])
    at = {}

    def sides(v, u):
        """G_1, ..., G_{k-1} under the edge, clockwise from u."""
        found, x = [], v
        while x < u:
            found.append((x, max(y for y in above[x] if y <= u and (x, y) != (v, u))))
            x = found[-1][1]
        return found[::-1]

    def size(v, u):
        return sum(y <= u for x in range(v, u) for y in above[x])

    def draw(v, u, a, sigma, start):
        """From u at `start`. Returns the step from u to v."""
        at[u] = start
        if u == v + 1:
            return (-sum(sigma), -len(sigma)) if sigma else (a, 1)
        parts = sides(v, u)
        k = len(parts) + 1
        tops = (k + 1) // 2 if not sigma else k // 2 - 1 if k % 2 == 0 else (k + 1) // 2 - len(sigma)
        s, (x, y), wanted = [], start, []
        for i, (low, high) in enumerate(parts):
            if i == tops:
                copies = [[width] for width in s]
                if not sigma:
                    wanted = copies[:-1] if k % 2 == 0 else [s[:2], *copies[2:-1]]
                elif k % 2 == 0:
                    wanted = [sigma, *copies]
                else:
                    wanted = [[sigma[0], s[0]], *copies[1:]] if len(sigma) == 1 else [sigma[:1], sigma[1:], *copies]
            dx, dy = draw(low, high, a, wanted[i - tops] if i >= tops else [], (x, y))
            s.append(dx)
            x, y = x + dx, y + dy
            a += size(low, high) * (3 if FAULT == "slopes are skipped" else 1)
        return x - start[0], y - start[1]

    a, sigma = graph["a"], graph.get("sigma", [])
    if FAULT == "a is taken for 1":
        a = 1
    if FAULT == "a starts one lower" and a > max([*sigma, 0]) + 1:
        a -= 1
    if FAULT == "z2 is dropped":
        sigma = sigma[:1]
    if FAULT == "a in 32 bits":
        a %= 2**32
    at[0] = draw(0, len(ids) - 1, a, sigma, (0, 0))
    return {ids[v]: point for v, point in at.items()}


for line in sys.stdin:
    given = json.loads(line)
    points = {"12": theorem12, "15": theorem15}[THEOREM](given)
    for node in given["nodes"]:
        node["x"], node["y"] = points[node["id"]]
    print(json.dumps(given), flush=True)
