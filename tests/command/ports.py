"""Ports of Theorems 2, 12 and 15, as a stranger would write them from the paper: ports.py THEOREM SLIP.

Each slip can be switched on by its name. A port adds `x` and `y` to the nodes that it is sent, and nothing else.
"""

import json
import sys
from math import isqrt

THEOREM, SLIP = sys.argv[1:3]
sys.setrecursionlimit(10**6)


class Tree:
    """The graph with its outer cycle. Vertices go by their places from `first` on, and each edge knows its face."""

    def __init__(self, graph, first):
        order = graph["outer_order"]
        self.ids = order[order.index(first) :] + order[: order.index(first)]
        self.place = {name: i for i, name in enumerate(self.ids)}
        self.root = (0, len(order) - 1)
        edges = {tuple(sorted((self.place[edge["source"]], self.place[edge["target"]]))) for edge in graph["edges"]}
        self.build(edges | {self.root} | {(x, x + 1) for x in range(len(order) - 1)})

    def build(self, edges):
        self.sides, self.size, outermost = {}, {}, []
        for edge in sorted(edges, key=lambda edge: (-edge[0], edge[1])):
            sides = self.sides[edge] = []
            while outermost and outermost[-1][1] <= edge[1]:
                sides.append(outermost.pop())
            self.size[edge] = 1 + sum(self.size[side] for side in sides)
            outermost.append(edge)


def covers(edge, other):
    return edge[0] <= other[0] and other[1] <= edge[1]


def moved(drawing, start, end):
    return {v: (x - start[0] + end[0], y - start[1] + end[1]) for v, (x, y) in drawing.items()}


class Theorem2:
    def __init__(self, tree):
        self.tree = tree

    def last_edge(self, root):
        """Theorem 3."""
        sides, size = self.tree.sides, self.tree.size
        if SLIP in ("the leftmost path", "the heaviest child"):
            while sides[root]:
                root = sides[root][0] if SLIP == "the leftmost path" else max(sides[root], key=size.get)
            return root
        leaves, waiting = [], [(root, 0, 0)]
        while waiting:
            edge, alpha, beta = waiting.pop()
            if not sides[edge]:
                cost = alpha**0.48 + (0 if SLIP == "only the left subtrees count" else beta**0.48)
                leaves.append((cost, -edge[0] if SLIP == "the rightmost of equal paths" else 0, edge))
            betas = [beta]
            for side in sides[edge][:0:-1]:
                betas.append(max(betas[-1], size[side]))
            for side in sides[edge]:
                waiting.append((side, alpha, betas.pop()))
                alpha = max(alpha, size[side])
        return min(leaves)[2]

    def level_under(self, top):
        found, waiting = [], [top]
        while waiting:
            edge = waiting.pop()
            if edge[0] == top[0] or edge[1] == top[1]:
                waiting += self.tree.sides[edge][::-1]
            else:
                found.append(edge)
        return found

    def levels(self, root, leaf):
        """For each level: its edges before the transition edge, that edge, those after it, and |V_i|."""
        found = [([], root, [], 2)]
        while (top := found[-1][1]) not in (None, leaf):
            edges = self.level_under(top)
            own = next((edge for edge in edges if covers(edge, leaf)), None)
            before, after = (edges[: edges.index(own)], edges[edges.index(own) + 1 :]) if own else ([], edges)
            count = top[1] - top[0] - (own[1] - own[0] if own else 1)
            found.append((before, own, after, len(edges) + 1 if SLIP == "P_t for V_t" else count))
        return found

    def turning_level(self, levels, n):
        """Lemma 6, or None in Case 1."""
        root = isqrt(self.tree.root[1] + 1 if SLIP == "the n of the whole graph" else n)
        k = len(levels) - 1
        limits = {"k up to n/8": max(root, n // 8), "k up to 4 roots": 4 * root, "k below the root": root - 1}
        if k <= limits.get(SLIP, root):
            return None
        among = range(2, k + 1 if SLIP == "the smallest of all levels" else min(root + 1, k) + 1)
        if SLIP == "always level 2":
            return 2
        if SLIP == "the smallest of all levels":
            return min(among, key=lambda t: levels[t][3])
        small = [t for t in among if levels[t][3] <= root] or [t for t in among if levels[t][3] <= root + 1] or [None]
        return small[-1 if SLIP == "the last small level" else 0]

    def extend(self, at, before, after, gap=0):
        for edge in before[::-1]:
            part = self.draw(edge)
            at.update(moved(part, part[edge[1]], at[edge[1]]))
        for edge in after:
            part = self.draw(edge)
            at.update({**moved(part, part[edge[0]], (at[edge[0]][0] + gap, at[edge[0]][1])), edge[0]: at[edge[0]]})

    def cover(self, at, top, right=None):
        (x, y), right = at[top[0] + 1], right or at[top[1] - 1]
        at[top[0]], at[top[1]] = (x - 1, y + 1), (right[0] + 1, y + 1)

    def step1(self, top, leaf):
        at = {top[0]: (0, 0), top[1]: (0, 2 if SLIP == "step 1: e*_t is two high" else 1)}
        while top != leaf:
            sides = self.tree.sides[top]
            top = next(side for side in sides if covers(side, leaf))
            self.extend(at, [], sides[: sides.index(top)])
            for edge in sides[: sides.index(top) : -1]:
                part = self.draw(edge)
                width = part[edge[1]][0] - part[edge[0]][0]
                turned = {v: (-x, y if SLIP == "step 1: only mirrored" else -y) for v, (x, y) in part.items()}
                if SLIP == "step 1: upper parts are wider":
                    turned[edge[0]] = (turned[edge[1]][0] + width + 1, turned[edge[0]][1])
                at.update(moved(turned, turned[edge[1]], at[edge[1]]))
        return at

    def step2(self, at, level, top):
        before, own, after, _ = level
        foot = at[own[1]] if SLIP == "step 2: the stack starts too low" else (0, max(y for _, y in at.values()))
        self.extend(at, before, [])
        for edge in after:
            turned = {v: (y if SLIP == "step 2: turned inwards" else -y, x) for v, (x, y) in self.draw(edge).items()}
            at.update({**moved(turned, turned[edge[0]], foot), edge[0]: at[edge[0]]})
            foot = at[edge[1]]
        row = 1 + (at[top[1] - 1][1] if SLIP == "step 2: above the last vertex" else max(y for _, y in at.values()))
        at[top[1]] = (0 if SLIP == "step 2: above e*_t" else -1, row)
        at[top[0]] = (min(x for v, (x, _) in at.items() if v != top[1] or SLIP != "step 2: left of P_t") - 1, row)

    def step3(self, at, level, top):
        before, own, after, _ = level
        end = (max(x for x, _ in at.values()) + (SLIP == "step 3: one column further"), at[own[1]][1])
        self.extend(at, before, [])
        self.extend(at, [], after[:1], 0 if SLIP == "step 3: not past the turn" else end[0] - at[own[1]][0])
        self.extend(at, [], after[1:])
        self.cover(at, top, None if after or SLIP == "step 3: as printed" else end)

    def draw(self, root):
        if not self.tree.sides[root]:
            return {root[0]: (0, 0), root[1]: (1, 0)}
        leaf = self.last_edge(root)
        levels = self.levels(root, leaf)
        t = self.turning_level(levels, root[1] - root[0] + 1)
        if t and levels[t][1]:
            at = self.step1(levels[t][1], leaf)
            self.step2(at, levels[t], levels[t - 1][1])
            self.step3(at, levels[t - 1], levels[t - 2][1])
            rest = t - 2
        else:
            rest = len(levels) - 1
            at = self.draw(leaf) if levels[-1][1] else {levels[-2][1][0] + 1: (0, 0)}
        for i in range(rest, 0, -1):
            before, _, after, _ = levels[i]
            self.extend(at, before, after, SLIP == "lemma 5: a gap between subgraphs" and len(after) > 1)
            self.cover(at, top := levels[i - 1][1])
            if SLIP == "lemma 5: v is not further right" and before:
                at[top[1]] = (at[top[1]][0] - 1, at[top[1]][1])
            if SLIP == "lemma 5: two rows up" and i > 1:
                at.update({v: (at[v][0], at[v][1] + 1) for v in top})
        return at


def theorem2(graph):
    tree = Tree(graph, graph["root"][0])
    return tree, Theorem2(tree).draw(tree.root)


def slanted(x2, h):
    """Lemma 9."""
    bend = {"straight side": 0, "lemma 9: bent twice as much": 2}.get(SLIP, 1)
    last = x2 + max(bend, 1) * (h - 2) + (SLIP == "lemma 9: v_h is one further")
    return [(x2 * j + bend * j * (j - 1) // 2, j) for j in range(h - 1)] + [(last, 1)]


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
    start = {"lemma 10: C_2 starts as C_1": max(x2, 1), "lemma 10: C_2 starts upright": 0}.get(SLIP, 1)
    mirror = 1 if SLIP == "lemma 10: C_2 is not mirrored" else -1
    last.update((v, (x, mirror * y)) for v, (x, y) in zip(lower[:-1], slanted(start, len(lower) + 1)))
    own.update(last)
    own[low] = last[low] = slanted(start, len(lower))[-1]
    gate = 1 + max(x for x, _ in (last if SLIP == "gate is not shifted" else own).values())
    if SLIP == "the gate also moves left":
        gate = 1 + max(x for v, (x, _) in own.items() if v not in (low, high))
    if SLIP == "lemma 10: the gate is at M":
        gate = max(1 + max(x for v, (x, _) in own.items() if v not in last or v == apex), gate - 1)
    if SLIP == "lemma 11: the gate passes each face":
        gate += max(t - 2, 0) * max(y for _, y in own.values()) ** 2
    if SLIP == "lemma 11: the gate is past all blocks so far":
        gate += column // 16
    own[low], own[high] = (gate, 0), (gate + (SLIP == "gate leans"), 1)
    axis = 0 if SLIP == "lemma 11: flipped around y = 0" else 1
    at.update((v, (column + x, axis - y if flips else y)) for v, (x, y) in own.items())
    return column + gate


def with_last_gate(tree, rungs):
    """Chooses g̃, and adds a vertex under it if it touches the gate before."""
    u, v = rungs[-1]
    x = (v - 1) // 2 if len(rungs) == 1 else v - 1 if SLIP == "the other last edge" else u
    gate = rungs[0]
    for rung in rungs:
        gate = rung if rung[0] != gate[0] and rung[1] != gate[1] else gate
    if x != gate[0] and x + 1 != gate[1]:
        return [*rungs, (x, x + 1)]
    tree.ids.insert(x + 1, None)
    return [*((u, v + 1) for u, v in [*rungs, (x, x + 1)]), (x + 1, x + 2) if x == gate[0] else (x, x + 1)]


def theorem12(graph):
    tree = Tree(graph, graph["root"][0])
    rungs = sorted((edge for edge in tree.sides if tree.sides[edge]), key=lambda rung: rung[0] - rung[1])
    if not rungs:
        return tree, {0: (0, 0), 1: (0, 1)}
    if "gates" in graph:
        rungs.append(tuple(tree.place[name] for name in graph["gates"][1]))
    else:
        rungs = with_last_gate(tree, rungs)
    at, column, start = {}, 0, 0
    for i, (u, v) in enumerate(rungs):
        if u != rungs[start][0] and v != rungs[start][1]:
            column, start = block(rungs[start : i + 1], column, at), i
    if SLIP == "mirrored":
        at = {v: (-x, y) for v, (x, y) in at.items()}
    if SLIP == "moved to the origin":
        bottom = min(y for _, y in at.values())
        at = {v: (x, y - bottom) for v, (x, y) in at.items()}
    return tree, at


def remove_triangles(tree):
    """Lemma 17."""
    edges = sorted(tree.sides, key=lambda edge: (edge[0], -edge[1]))
    triangles = {edge for edge in edges if len(tree.sides[edge]) == 2}
    removed = set()
    for edge in edges:
        for side in tree.sides[edge][:: -1 if SLIP == "lemma 17: the last neighbour" else 1]:
            if edge in triangles and side in triangles and SLIP != "lemma 17: no pairs":
                removed.add(side)
                triangles -= {edge} if SLIP == "lemma 17: a merged triangle goes on" else {edge, side}
    removed |= triangles - {tree.root}
    if tree.root in triangles:
        removed |= set([side for side in tree.sides[tree.root] if tree.sides[side]][:1])
    tree.build(set(edges) - removed)


def side_segments(k, sigma, s):
    """The Σ_i of the edges that come back down, given the widths s of those that went up."""
    copies = [[width] for width in s]
    if not sigma and k % 2 == 0:
        return copies[-2::-1] if SLIP == "top, even: copies backwards" else copies[:-1]
    if not sigma:
        return [*copies[2:-1], s[:2]] if SLIP == "top, odd: the double segment comes last" else [s[:2], *copies[2:-1]]
    if k % 2 == 0:
        return [*copies, sigma] if SLIP == "side, even: the given segment comes last" else [sigma, *copies]
    if len(sigma) == 1:
        if SLIP == "side, odd: s_last for s_1":
            return [[sigma[0], s[-1]], *copies[:-1]]
        return [[sigma[0], s[0]], *copies[1:]]
    return [sigma[1:], sigma[:1], *copies] if SLIP == "side, odd: z2 before z1" else [sigma[:1], sigma[1:], *copies]


def theorem15(graph):
    """With slopes, the induction alone; without, the whole theorem."""
    tree = Tree(graph, graph["root"][1])
    if len(tree.ids) == 3:
        return tree, {0: (2, 1), 1: (1, 1), 2: (0, 0)}
    if "a" not in graph:
        remove_triangles(tree)
    at = {}

    def slopes_of(edge):
        if SLIP == "a slope for each pair of vertices":
            return (edge[1] - edge[0]) ** 2
        return tree.size[edge] * (3 if SLIP == "slopes are skipped" else 1)

    def draw(edge, a, sigma, start):
        """From u at `start`. Returns the step from u to v."""
        at[edge[1]] = start
        parts = tree.sides[edge][::-1]
        if not parts:
            return (-sum(sigma), -len(sigma)) if sigma else (a, 1)
        k = len(parts) + 1
        tops = (k + 1) // 2 if not sigma else k // 2 - 1 if k % 2 == 0 else (k + 1) // 2 - len(sigma)
        s, (x, y), wanted = [], start, []
        for i, part in enumerate(parts):
            if i == tops:
                wanted = side_segments(k, sigma, s)
            dx, dy = draw(part, a, wanted[i - tops] if i >= tops else [], (x, y))
            s.append(dx)
            x, y = x + dx, y + dy
            a += slopes_of(part)
        return x - start[0], y - start[1]

    a, sigma = graph.get("a", 1), graph.get("sigma", [])
    if SLIP == "a is taken for 1":
        a = 1
    if SLIP == "a starts one lower" and a > max([*sigma, 0]) + 1:
        a -= 1
    if SLIP == "z2 is dropped":
        sigma = sigma[:1]
    if SLIP == "a in 32 bits":
        a %= 2**32
    at[0] = draw(tree.root, a, sigma, (0, 0))
    return tree, at


for line in sys.stdin:
    given = json.loads(line)
    points = dict.fromkeys(given["outer_order"], (0, 0))
    if len(points) > 1:
        numbered, placed = {"2": theorem2, "12": theorem12, "15": theorem15}[THEOREM](given)
        points = {numbered.ids[v]: point for v, point in placed.items()}
    for node in given["nodes"]:
        node["x"], node["y"] = points[node["id"]]
    print(json.dumps(given), flush=True)
