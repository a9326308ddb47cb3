"""A layout with a fault, for the tutorial. It answers each line of JSON with the same graph, on a parabola."""

import json
import sys

for line in sys.stdin:
    graph = json.loads(line)
    order = sorted(graph["outer_order"])
    place = {vertex: i for i, vertex in enumerate(order)}
    for node in graph["nodes"]:
        node["x"] = place[node["id"]]
        node["y"] = node["x"] ** 2
    print(json.dumps(graph), flush=True)
