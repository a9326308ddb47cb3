// `draw --polish`: a local search for short edges in a small box. docs/best.md describes it.
#pragma once

#include "literal.hpp"

namespace outerdraw::reference {

class Polisher {
 public:
  /// The budget is for the whole graph, and its components share it by their sizes.
  Polisher(const CircleGraph& whole, const Request& request);

  /// Whether the budget leaves each vertex enough moves to gain anything.
  [[nodiscard]] bool is_worthwhile() const;
  /// For a connected graph, by position. The area is at most that of `start`, or `allowed_area`.
  std::vector<Point> polished(const CircleGraph& component, std::vector<Point> start,
                              std::int64_t allowed_area);

 private:
  const Request& request_;
  Vertex vertices_;
  std::int64_t work_per_vertex_;
  Vertex done_ = 0;
};

/// The sum of the lengths of the edges as the search measures them, for points by position.
Int128 total_length(const CircleGraph& circle, const std::vector<Point>& points);

}  // namespace outerdraw::reference
