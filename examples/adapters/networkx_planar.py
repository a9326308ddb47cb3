#!/usr/bin/python3
"""Answers each line of node-link JSON with networkx's planar layout of it.

outerdraw crosscheck --require grid,planar --persistent -- examples/adapters/networkx_planar.py
"""

import json
import sys

import networkx as nx


def answer(line: str) -> str:
    document = json.loads(line)
    graph = nx.Graph()
    graph.add_nodes_from(node["id"] for node in document["nodes"])
    graph.add_edges_from((edge["source"], edge["target"]) for edge in document["edges"])
    # nx.planar_layout is this drawing, rescaled in floating point.
    points = nx.combinatorial_embedding_to_pos(nx.check_planarity(graph)[1])
    for node in document["nodes"]:
        node["x"], node["y"] = points[node["id"]]
    return json.dumps(document)


if __name__ == "__main__":
    for request in sys.stdin:
        print(answer(request), flush=True)
