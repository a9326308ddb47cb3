// Recognition of outerplanar and outer-1-planar graphs, in linear time. See docs/recognition.md.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw {

struct Subdivision {
  std::string kind;  ///< "K4" or "K2,3".
  std::vector<Edge> edges;
};

struct Outerplanarity {
  std::optional<Order> order{};  ///< No two edges cross in it.
  Subdivision witness{};         ///< If there is no order.
};
Outerplanarity recognize_outerplanar(const Graph& graph);

struct Obstruction {
  std::string reason;
  std::vector<Vertex> vertices;  ///< Those that the reason speaks of.
  std::vector<Edge> edges;       ///< A block that is not outer-1-planar.
};

struct Outer1Planarity {
  std::optional<Order> order{};  ///< Each edge is crossed at most once, and only where it must be.
  Obstruction obstruction{};     ///< If there is no order.
};
Outer1Planarity recognize_outer_1_planar(const Graph& graph);

/// A subgraph that is not outer-1-planar, but is without any one of its edges; empty if the graph
/// is outer-1-planar. Runs recognition O(k log m) times for a result of k edges.
std::vector<Edge> minimal_obstruction(const Graph& graph);

}  // namespace outerdraw
