// The search that confirms a "no" is far from linear, so it gets a small obstruction. How that is found has
// no bearing on the verdict.
#include <algorithm>
#include <outerdraw/certify.hpp>
#include <utility>

#include "graph/basics.hpp"
#include "properties/oracles/tiny_obstruction.hpp"

namespace outerdraw {
namespace {

constexpr std::size_t few_edges = 40;
/// Shrinking recognises a part many times over.
constexpr std::size_t most_shrunk_edges = 30'000;

/// The edges among the sources, and then the others as a breadth-first search from there reaches both their
/// ends.
std::vector<Edge> nearest_edges(const Buckets<Vertex>& around, Vertex n, std::vector<Vertex> reached) {
  enum class State : std::uint8_t { unseen, queued, done };
  std::vector<State> state(n, State::unseen);
  std::erase_if(reached, [&](Vertex v) { return std::exchange(state[v], State::queued) == State::queued; });
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < reached.size() && edges.size() < most_shrunk_edges; ++i) {
    for (const Vertex w : around[reached[i]]) {
      if (state[w] == State::done) edges.push_back({w, reached[i]});
      if (state[w] != State::unseen) continue;
      state[w] = State::queued;
      reached.push_back(w);
    }
    state[reached[i]] = State::done;
  }
  return edges;
}

std::vector<Edge> minimal_among(std::span<const Edge> edges) {
  std::vector<Vertex> original;
  std::vector<Edge> found = minimal_obstruction(compacted(edges, original));
  for (Edge& edge : found) edge = {original[edge.u], original[edge.v]};
  return found;
}

/// An edge-minimal obstruction as near to the sources as can be; empty if that is too far.
std::vector<Edge> obstruction_near(const Buckets<Vertex>& around, Vertex n,
                                   const std::vector<Vertex>& sources) {
  const std::vector<Edge> edges = nearest_edges(around, n, sources);
  for (std::size_t count = few_edges;; count *= 2) {
    std::vector<Edge> found = minimal_among(std::span(edges).first(std::min(count, edges.size())));
    if (!found.empty() || count >= edges.size()) return found;
  }
}

std::vector<Vertex> branch_vertices(const std::vector<Edge>& edges) {
  std::vector<Vertex> original;
  const Buckets<Vertex> around = neighbours(compacted(edges, original));
  std::vector<Vertex> found;
  for (Vertex v = 0; v < original.size(); ++v) {
    if (around[v].size() > 2) found.push_back(original[v]);
  }
  return found;
}

std::vector<Edge> small_obstruction(const Obstruction& obstruction, Vertex n) {
  if (std::optional<std::vector<Edge>> tiny = properties::tiny_obstruction(obstruction.edges)) return *tiny;
  if (obstruction.edges.size() <= few_edges) return minimal_among(obstruction.edges);
  const Buckets<Vertex> around = neighbours(Graph(n, obstruction.edges));
  std::vector<Edge> best = obstruction_near(around, n, obstruction.vertices);
  // Its long paths may have short cuts.
  for (int round = 0; round < 4 && best.size() > few_edges; ++round) {
    std::vector<Edge> next = obstruction_near(around, n, branch_vertices(best));
    if (next.empty() || next.size() >= best.size()) break;
    best = std::move(next);
  }
  return best;
}

}  // namespace

void confirm(Obstruction& obstruction, const Graph& graph) {
  obstruction.confirmed = false;
  obstruction.refuted.clear();
  std::vector<Edge> edges = small_obstruction(obstruction, graph.vertex_count());
  if (edges.empty() && obstruction.edges.size() >= most_shrunk_edges) return;
  const Refutation verdict = refute_outer_1_planarity(graph, edges);
  if (verdict == Refutation::failed)
    throw ConstructionError(
        "the answer \"not outer-1-planar\" fails its own check: the search over arcs disagrees");
  obstruction.confirmed = verdict == Refutation::confirmed;
  if (obstruction.confirmed) obstruction.refuted = std::move(edges);
}

}  // namespace outerdraw
