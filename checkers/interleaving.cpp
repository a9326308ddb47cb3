// Why it suffices: walk around the circle with the open edges on a stack. When an edge closes,
// those above it that stay open are exactly the ones that began inside it and end outside.
#include "checkers/interleaving.hpp"

#include <algorithm>

#include "checkers/judged.hpp"

namespace outerdraw {
namespace checkers {

Contacts interleavings(const Graph& graph, const std::vector<Vertex>& position) {
  struct Span {
    Vertex low;
    Vertex high;
    std::uint32_t edge;
    std::uint32_t crosser;
  };
  const std::vector<Edge>& edges = graph.edges();
  const Buckets<Span> closing(position.size(), [&](const auto& add) {
    for (std::uint32_t i = 0; i < edges.size(); ++i) {
      const auto [low, high] = std::minmax(position[edges[i].u], position[edges[i].v]);
      add(high, Span{low, high, i, none});
    }
  });
  const Buckets<Span> opening(position.size(), [&](const auto& add) {  // The longest first.
    std::for_each(closing.items().rbegin(), closing.items().rend(),
                  [&](const Span& span) { add(span.low, span); });
  });

  Contacts found;
  std::vector<Span> open;
  open.reserve(edges.size());
  const auto crossed_twice = [&](std::uint32_t edge, std::uint32_t one, std::uint32_t other) {
    found.defect = Defect{Defect::Kind::crossed_twice, {}, {edges[edge], edges[one], edges[other]}};
    return found;
  };
  for (Vertex here = 0; here < position.size(); ++here) {
    for (std::size_t left = closing[here].size(); left > 0; --left) {
      std::size_t at = open.size() - 1;
      while (open[at].high != here) --at;
      for (std::size_t above = at + 1; above < open.size(); ++above) {
        Span& closed = open[at];
        Span& other = open[above];
        if (closed.crosser != none) return crossed_twice(closed.edge, closed.crosser, other.edge);
        if (other.crosser != none) return crossed_twice(other.edge, other.crosser, closed.edge);
        closed.crosser = other.edge;
        other.crosser = closed.edge;
        found.crossings.push_back({edges[closed.edge], edges[other.edge]});
      }
      open.erase(open.begin() + static_cast<std::ptrdiff_t>(at));
    }
    open.insert(open.end(), opening[here].begin(), opening[here].end());
  }
  return found;
}

std::size_t missing_cycle_edges(const Graph& graph, const Order& order) {
  const Vertex n = graph.vertex_count();
  const std::vector<Vertex> position = positions(order, n);
  if (n < 2) return 0;
  std::size_t missing = n == 2 ? 1 : n;
  for (const auto [u, v] : graph.edges()) {
    const auto [low, high] = std::minmax(position[u], position[v]);
    if (high - low == 1 || high - low == n - 1) --missing;
  }
  return missing;
}

}  // namespace checkers

std::optional<Violation> check_order(const Graph& graph, const Order& order, bool allow_crossings,
                                     const Labels& labels) {
  const checkers::Contacts found =
      checkers::interleavings(graph, positions(order, graph.vertex_count(), labels));
  if (!allow_crossings && !found.crossings.empty()) {
    const auto [e, f] = found.crossings.front();
    return Violation{Property::outerplanar,
                     fmt::format("edges {} and {} cross in the order", name(labels, e), name(labels, f)),
                     {},
                     {e, f}};
  }
  if (!found.defect) return std::nullopt;
  const std::vector<Edge>& edges = found.defect->edges;
  return Violation{Property::outer_1_planar,
                   fmt::format("edge {} is crossed by both {} and {} in the order", name(labels, edges[0]),
                               name(labels, edges[1]), name(labels, edges[2])),
                   {},
                   edges};
}

}  // namespace outerdraw
