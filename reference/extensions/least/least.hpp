// `draw --least`: the smallest box that holds a drawing, by a complete search of each box in turn.
//
// demands.hpp has what the embedding asks for, and a bound that needs no search. box_search.cpp places one
// vertex after another and backtracks. partial_drawing.hpp keeps the points that are left to each vertex, as
// sets of bits from grid.hpp, and large_faces.hpp narrows those by the polygons that polygons.hpp lists.
#pragma once

#include <outerdraw/draw.hpp>

#include "reference/extensions/least/demands.hpp"

namespace outerdraw::reference {

class LeastSearch {
 public:
  using Found = std::optional<std::vector<Point>>;  ///< By position.

  /// It is known that no drawing is smaller than `at_least`.
  LeastSearch(const CircleGraph& circle, FaceShape shape, const PolishOptions& options,
              std::int64_t at_least = 0);

  /// Rules out boxes by rising area, until one holds a drawing, they reach `known`, or the budget is spent.
  Found smallest_below(std::int64_t known);
  /// Gives each box that is still open a short try. It has a fifth of the budget again.
  Found any_below(std::int64_t known);
  /// Every smaller box is ruled out.
  [[nodiscard]] std::int64_t area_at_least() const { return at_least_; }

 private:
  /// Searches the boxes of one area side by side. `is_settled` says that none of them is left open.
  Found in_area(std::int64_t area, std::int64_t& budget, bool& is_settled);

  Demands demands_;
  PolishListener* listener_;
  std::int64_t work_;
  std::int64_t at_least_;
};

}  // namespace outerdraw::reference
