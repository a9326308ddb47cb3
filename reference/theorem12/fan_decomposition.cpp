// Section 4.1: an outerpath as a chain of fan graphs that meet in gate edges.
#include <algorithm>

#include "reference/theorem12/theorem12.hpp"

namespace outerdraw::reference {
namespace {

bool adjacent(Edge outer, Edge inner) { return outer.u == inner.u || outer.v == inner.v; }

/// g̃: an outer edge of the last face that touches ẽ. A lone face has no ẽ; take its far side.
Edge last_edge(const std::vector<Edge>& rungs) {
  const Vertex start = rungs.size() == 1 ? (rungs.back().v - 1) / 2 : rungs.back().u;
  return {start, start + 1};
}

/// Puts a new vertex, and with it a triangle, under g̃ = (x, x+1). The last gate is its side that misses the
/// gate before.
void add_last_vertex(Fans& fans) {
  const Vertex x = fans.rungs.back().u;
  const auto make_room = [x](Edge& edge) {
    edge = {edge.u > x ? edge.u + 1 : edge.u, edge.v > x ? edge.v + 1 : edge.v};
  };
  for (Edge& edge : fans.graph.edges) make_room(edge);
  for (Edge& edge : fans.rungs) make_room(edge);
  fans.graph.order.insert(fans.graph.order.begin() + x + 1, fans.graph.size());
  fans.graph.edges.insert(fans.graph.edges.end(), {{x, x + 1}, {x + 1, x + 2}});
  fans.graph = on_circle(std::move(fans.graph.order), fans.graph.edges);
  const Edge left{x, x + 1};
  const Edge last = adjacent(fans.rungs[fans.gates.back()], left) ? Edge{x + 1, x + 2} : left;
  fans.gates.push_back(fans.rungs.size());
  fans.rungs.push_back(last);
}

/// A fan has the faces at either end of its gate, so it stops at the first rung that touches neither.
std::vector<std::size_t> gates_among(const std::vector<Edge>& rungs) {
  std::vector<std::size_t> gates{0};
  for (std::size_t i = 1; i < rungs.size(); ++i) {
    if (!adjacent(rungs[gates.back()], rungs[i])) gates.push_back(i);
  }
  return gates;
}

}  // namespace

bool can_end_at(const CircleGraph& outerpath, Vertex last) {
  std::vector<Edge> all = rungs(outerpath);
  const auto branches = [](Edge outer, Edge next) { return next.v > outer.v; };
  if (all.empty() || std::ranges::adjacent_find(all, branches) != all.end() || last < all.back().u ||
      last >= all.back().v)
    return false;
  all.push_back({last, last + 1});
  return gates_among(all).back() + 1 == all.size();
}

Fans decompose_into_fans(const CircleGraph& outerpath, std::optional<Vertex> last, const Run& run) {
  Fans fans{outerpath, rungs(outerpath), {}};
  fans.rungs.push_back(last ? Edge{*last, *last + 1} : last_edge(fans.rungs));
  fans.gates = gates_among(fans.rungs);
  const bool needs_vertex = fans.gates.back() + 1 < fans.rungs.size();
  if (needs_vertex) add_last_vertex(fans);
  run.report([&] {
    Step step = step_on(fans.graph, {"fans", "Theorem 12",
                                     "Cut the outerpath into fans at gate edges that share no vertex."});
    step.values["added_vertices"] = needs_vertex ? 1 : 0;
    for (const std::size_t gate : fans.gates) step.marks["gate"].push_back(fans.rungs[gate]);
    return step;
  });
  return fans;
}

}  // namespace outerdraw::reference
