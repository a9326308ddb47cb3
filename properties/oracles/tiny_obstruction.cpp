#include "properties/oracles/tiny_obstruction.hpp"

#include <bit>
#include <outerdraw/recognize.hpp>
#include <unordered_map>

#include "graph/basics.hpp"

namespace outerdraw::properties {
namespace {

/// All pairs of so many vertices fit 64 bits.
constexpr Vertex tiny_size = 11;
constexpr std::size_t most_shapes = 1U << 19U;

/// For each vertex, its neighbours as bits.
using BitGraph = std::array<std::uint32_t, tiny_size>;

template <class Visit>
void for_bits(std::uint32_t bits, const Visit& visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<Vertex>(std::countr_zero(bits)));
}

void toggle(BitGraph& graph, Edge edge) {
  graph[edge.u] ^= 1U << edge.v;
  graph[edge.v] ^= 1U << edge.u;
}

void isolate(BitGraph& graph, Vertex v) {
  for_bits(graph[v], [&](Vertex w) { toggle(graph, {v, w}); });
}

std::vector<Edge> edges_in(const BitGraph& graph) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < tiny_size; ++v)
    for_bits(graph[v] >> v << v, [&](Vertex w) { edges.push_back({v, w}); });
  return edges;
}

/// The vertices by falling degree, and then by their neighbours' degrees, so that most isomorphic graphs get
/// the same numbering.
std::array<Vertex, tiny_size> by_degrees(const BitGraph& graph) {
  std::array<std::uint64_t, tiny_size> degree{}, rank{};
  for (Vertex v = 0; v < tiny_size; ++v) for_bits(graph[v], [&](Vertex) { ++degree[v]; });
  for (Vertex v = 0; v < tiny_size; ++v) {
    rank[v] = degree[v] << 56U | v;
    for_bits(graph[v], [&](Vertex w) { rank[v] += std::uint64_t{16} << (4 * degree[w]); });
  }
  std::ranges::sort(rank, std::greater());
  std::array<Vertex, tiny_size> order{};
  std::ranges::transform(rank, order.begin(),
                         [](std::uint64_t each) { return static_cast<Vertex>(each % 16); });
  return order;
}

std::vector<Edge> minimal_part(BitGraph graph);

/// Deletes a vertex if it can, and else an edge. The recursion is as deep as there are edges: at most 55.
std::vector<Edge> shrunk_once(const BitGraph& graph) {
  const std::vector<Edge> edges = edges_in(graph);
  const auto n = static_cast<Vertex>(tiny_size - std::ranges::count(graph, 0U));
  const auto without = [&](const auto& remove) {
    BitGraph smaller = graph;
    remove(smaller);
    return minimal_part(smaller);
  };
  std::vector<Edge> found;
  for (Vertex v = n; v > 0 && found.empty(); --v) {
    found = without([&](BitGraph& rest) { isolate(rest, v - 1); });
    // The first try mostly succeeds, and then spares the recogniser.
    if (v == n && found.empty() && recognize_outer_1_planar(Graph(n, edges)).order) return {};
  }
  for (std::size_t i = 0; i < edges.size() && found.empty(); ++i)
    found = without([&](BitGraph& rest) { toggle(rest, edges[i]); });
  return found.empty() ? edges : found;
}

std::vector<Edge> minimal_part(BitGraph graph) {
  for (Vertex v = 0; v < tiny_size;) {  // No obstruction needs a leaf.
    const bool is_leaf = std::has_single_bit(graph[v]);
    if (is_leaf) isolate(graph, v);
    v = is_leaf ? 0 : v + 1;
  }
  const std::array<Vertex, tiny_size> order = by_degrees(graph);
  std::array<Vertex, tiny_size> place{};
  for (Vertex i = 0; i < tiny_size; ++i) place[order[i]] = i;
  BitGraph sorted{};
  std::uint64_t shape = 0;
  for (Vertex i = 0; i < tiny_size; ++i) {
    for_bits(graph[order[i]], [&](Vertex w) { sorted[i] |= 1U << place[w]; });
    shape = shape << i | (sorted[i] & ((1U << i) - 1));
  }
  if (std::popcount(shape) < 8) return {};  // The wheel on 5 vertices is the least obstruction.

  thread_local std::unordered_map<std::uint64_t, std::vector<Edge>> known;
  const auto entry = known.find(shape);
  const bool is_known = entry != known.end();
  std::vector<Edge> found = is_known ? entry->second : shrunk_once(sorted);
  if (known.size() >= most_shapes) known.clear();
  if (!is_known) known.emplace(shape, found);
  for (Edge& edge : found) edge = {order[edge.u], order[edge.v]};
  return found;
}

}  // namespace

std::optional<std::vector<Edge>> tiny_obstruction(const std::vector<Edge>& edges) {
  std::vector<Vertex> original;
  const auto number = [&](Vertex v) {
    const auto place = static_cast<Vertex>(std::ranges::find(original, v) - original.begin());
    if (place == original.size()) original.push_back(v);
    return place;
  };
  BitGraph graph{};
  for (const auto [u, v] : edges) {
    const Edge edge{number(u), number(v)};
    if (original.size() > tiny_size) return std::nullopt;
    if (edge.u != edge.v && (graph[edge.u] >> edge.v & 1U) == 0) toggle(graph, edge);
  }
  std::vector<Edge> found = minimal_part(graph);
  for (Edge& edge : found) edge = {original[edge.u], original[edge.v]};
  return found;
}

}  // namespace outerdraw::properties
