// `draw --polish`: a local search for short edges in a small box.
//
// The move: A vertex steps to one of its eight neighbouring points. If that spoils a corner of a face, or
// makes two edges of the outer face meet, one of the vertices concerned takes the same step, and so on, up to
// 64 vertices. Thus large faces and whole branches move too. The move is kept if all is in order again and
// the cost has not risen by more than chance allows.
//
// The cost is the total length of the edges, and a pressure on the vertices outside a goal. At first the goal
// is a square of 1.5n points. Then the drawing's own box becomes a wall, and its sides are pressed inwards in
// turn, down to 1.75n. Components are polished apart, and then packed. With crossings, the search works on
// the outer frame and keeps the 4-cycle around each crossing strictly convex.
#pragma once

#include "reference/literal.hpp"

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
