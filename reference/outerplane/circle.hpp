// A graph with its vertices numbered along an order, so that the paper's G[x, y] is an interval.
#pragma once

#include "graph/basics.hpp"

namespace outerdraw::reference {

struct CircleGraph {
  Order order;  ///< The user's vertex at each position.
  /// Between positions u < v, by rising u and then falling v: an edge precedes those under it.
  std::vector<Edge> edges;

  [[nodiscard]] Vertex size() const { return static_cast<Vertex>(order.size()); }
  [[nodiscard]] Edge original(Edge edge) const { return {order[edge.u], order[edge.v]}; }
};

/// Sorts edges between positions, and drops loops and repeats.
CircleGraph on_circle(Order order, const std::vector<Edge>& edges);
CircleGraph lay_on_circle(const Graph& graph, Order order, const Labels& labels = {});
/// The same embedding, numbered from position `first` on.
CircleGraph rotated(const CircleGraph& circle, Vertex first);

/// Observation 16, and the start of Theorem 2: adds the missing edges of the outer cycle.
CircleGraph biconnected_augmentation(const CircleGraph& circle);
/// The first edge of the outer cycle that the graph lacks.
std::optional<Edge> missing_outer_edge(const CircleGraph& circle);

/// Turns points by position into points by vertex; a vertex that a construction added is dropped.
std::vector<Point> by_vertex(const Order& order, const std::vector<Point>& points, Vertex vertex_count);

/// Two indices into the edges.
using CrossingPair = std::pair<std::uint32_t, std::uint32_t>;
struct Crossings {
  std::vector<CrossingPair> pairs;
  /// An edge and two that cross it. The search stops there.
  std::optional<std::array<std::uint32_t, 3>> crossed_twice;
};
Crossings find_crossings(const CircleGraph& circle);

}  // namespace outerdraw::reference
