// Shrinks an obstruction by deleting ever shorter runs of edges. The class is closed under
// subgraphs, so an edge that is needed once stays needed.
#include <algorithm>
#include <outerdraw/recognize.hpp>
#include <set>

#include "graph/basics.hpp"

namespace outerdraw {
namespace {

/// The block to blame among these edges; empty if they are outer-1-planar.
std::vector<Edge> blamed_part(const std::vector<Edge>& edges) {
  std::vector<Vertex> original;
  std::vector<Edge> blamed = recognize_outer_1_planar(compacted(edges, original)).obstruction.edges;
  for (Edge& edge : blamed) edge = {original[edge.u], original[edge.v]};
  return blamed;
}

/// Deleting any edge of a path through vertices of degree 2 leaves the same blocks, so all its
/// edges are needed if one is. That spares a long subdivision a test for each edge.
void keep_whole_path(const std::vector<Edge>& edges, Edge start, std::set<Edge>& needed) {
  std::vector<Vertex> original;
  const Graph graph = compacted(edges, original);
  const Buckets<Vertex> around = neighbours(graph);
  const Edge first = graph.edges()[static_cast<std::size_t>(std::ranges::find(edges, start) - edges.begin())];
  for (Edge step : {first, Edge{first.v, first.u}}) {
    for (;; step = {step.v, around[step.v][around[step.v][0] == step.u ? 1 : 0]}) {
      needed.insert({{original[step.u], original[step.v]}, {original[step.v], original[step.u]}});
      if (around[step.v].size() != 2) break;
    }
  }
}

}  // namespace

std::vector<Edge> minimal_obstruction(const Graph& graph) {
  std::vector<Edge> edges = blamed_part(graph.edges());
  std::set<Edge> needed;
  for (std::size_t run = edges.size();;) {
    const auto open =
        std::stable_partition(edges.begin(), edges.end(), [&](Edge edge) { return needed.contains(edge); });
    if (open == edges.end()) return edges;
    run = std::min(run, static_cast<std::size_t>(edges.end() - open));
    std::vector<Edge> rest(edges.begin(), edges.end() - static_cast<std::ptrdiff_t>(run));
    if (rest = blamed_part(rest); !rest.empty()) {
      edges = std::move(rest);
      run *= 2;
    } else if (run > 1) {
      run /= 2;
    } else {
      keep_whole_path(edges, edges.back(), needed);
    }
  }
}

}  // namespace outerdraw
