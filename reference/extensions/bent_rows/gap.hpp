// How far a bent row must lie under the one above it.
#pragma once

#include "graph/wide.hpp"
#include "reference/extensions/bent_rows/layers.hpp"

namespace outerdraw::reference {

class GapFinder {
 public:
  GapFinder(const Layers& layers, const std::vector<Point>& at)
      : layers_(layers), at_(at), ahead_(at.size()), behind_(at.size()) {}

  /// Row r is wholly below row r-1 already. Returns a number of units by which to lower it further, so that
  /// the edges between the two touch neither, and each face between them has the corners that it needs.
  Int128 under(std::size_t r);

 private:
  void find_tangents(Slot first, Slot last, int sense);
  void need_left_turn(Slot a, Slot b, Slot c);
  void clear_edge(Slot upper, Slot lower);

  const Layers& layers_;
  const std::vector<Point>& at_;
  /// By slot: the one in its row, to the right and to the left, that most hides the other row from it; or
  /// itself.
  std::vector<Slot> ahead_;
  std::vector<Slot> behind_;
  Slot first_lower_ = 0;
  Int128 gap_ = 0;
};

}  // namespace outerdraw::reference
