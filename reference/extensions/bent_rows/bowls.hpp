// Bending a run of vertices into a strictly convex chain that opens upwards.
#pragma once

#include <map>

#include "graph/basics.hpp"

namespace outerdraw::reference {

/// The widths for a run's edges: those of the shortest primitive vectors, by slope.
class BowlWidths {
 public:
  /// A vector (x, y) counts as cost.x * x + cost.y * |y|.
  explicit BowlWidths(Point cost) : cost_(cost) {}

  const std::vector<std::int64_t>& of(std::size_t edges);

 private:
  Point cost_;
  std::map<std::size_t, std::vector<std::int64_t>> known_;
};

/// Gives the points, whose x rises, the least y for which each slope is greater than the one before. y is 0
/// at `lowest`, which counts along the vertices and edges in turn: 2 is the second vertex, and 3 the edge
/// after it.
void bend(std::span<Point> run, std::size_t lowest);

}  // namespace outerdraw::reference
