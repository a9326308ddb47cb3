// Distances and diameters, for the bounds that depend on them.
#pragma once

#include "graph/basics.hpp"

namespace outerdraw::checkers {

class Distances {
 public:
  explicit Distances(const Graph& graph)
      : neighbours_(neighbours(graph)), distance_(graph.vertex_count(), none) {}

  /// Breadth-first search: the source's component, nearest first. Valid until the next search.
  const std::vector<Vertex>& search_from(Vertex source);
  /// The distance from the last source, or `none`.
  std::uint32_t operator[](Vertex vertex) const { return distance_[vertex]; }

 private:
  Buckets<Vertex> neighbours_;
  std::vector<std::uint32_t> distance_;
  std::vector<Vertex> reached_;
};

/// The diameter; of several components, the sum of their diameters and one for each join.
/// Exact, in quadratic time at worst.
std::int64_t diameter(const Graph& graph);

/// Linear time, with estimate <= diameter <= 2 * estimate. At least the eccentricity of `start`.
std::int64_t diameter_estimate(const Graph& graph, Vertex start);

}  // namespace outerdraw::checkers
