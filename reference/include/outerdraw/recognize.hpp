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
  /// Set by confirm() in <outerdraw/certify.hpp>: whether the checkers have refuted a part of the block, and
  /// which.
  bool confirmed = false;
  std::vector<Edge> refuted{};
};

struct Outer1Planarity {
  std::optional<Order> order{};  ///< Each edge is crossed at most once, and only where it must be.
  Obstruction obstruction{};     ///< If there is no order.
};
Outer1Planarity recognize_outer_1_planar(const Graph& graph);

struct Recognition {
  std::optional<Order> order{};
  std::optional<Subdivision> witness{};      ///< If the graph is not outerplanar.
  std::optional<Obstruction> obstruction{};  ///< If crossings were allowed, and do not help.
};
/// Outerplanarity, and failing that, with `crossings`, outer-1-planarity.
inline Recognition recognize(const Graph& graph, bool crossings) {
  Outerplanarity plain = recognize_outerplanar(graph);
  if (plain.order) return {.order = std::move(plain.order)};
  if (!crossings) return {.witness = std::move(plain.witness)};
  Outer1Planarity crossed = recognize_outer_1_planar(graph);
  if (crossed.order) return {.order = std::move(crossed.order), .witness = std::move(plain.witness)};
  return {.witness = std::move(plain.witness), .obstruction = std::move(crossed.obstruction)};
}

/// A subgraph that is not outer-1-planar, but is without any one of its edges; empty if the graph
/// is outer-1-planar. Runs recognition O(k log m) times for a result of k edges.
std::vector<Edge> minimal_obstruction(const Graph& graph);

}  // namespace outerdraw
