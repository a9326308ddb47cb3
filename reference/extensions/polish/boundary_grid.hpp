// The edges of the boundary in a grid of buckets, so that an edge is tested only against those near it.
#pragma once

#include <algorithm>

#include "reference/extensions/rectangle.hpp"

namespace outerdraw::reference {

class BoundaryGrid {
 public:
  /// The points stay within `room`.
  BoundaryGrid(const Rectangle& room, const std::vector<Edge>& boundary, const std::vector<Point>& at)
      : room_(room), boundary_(boundary), at_(at), listed_in_(boundary.size(), {{0, 0}, {-1, -1}}) {
    const auto entries = [&] {
      std::int64_t count = cells_of(room).area();
      for (const auto [u, v] : boundary)
        count += std::min(cells_of(Rectangle::around(at[u], at[v])).area(), std::int64_t{1} << 36);
      return count;
    };
    while (entries() > 64 * std::ssize(boundary)) ++shift_;
    columns_ = cells_of(room).width();
    cells_.resize(static_cast<std::size_t>(cells_of(room).area()));
    for (std::uint32_t edge = 0; edge < boundary.size(); ++edge) update(edge);
  }

  /// After an end of the edge has moved. Returns the work that it took.
  std::int64_t update(std::uint32_t edge) {
    const Rectangle now = cells_of(Rectangle::around(at_[boundary_[edge].u], at_[boundary_[edge].v]));
    Rectangle& before = listed_in_[edge];
    if (now == before) return 1;
    any_cell(before, [&](Cell& cell) {
      *std::ranges::find(cell, edge) = cell.back();
      cell.pop_back();
      return false;
    });
    any_cell(before = now, [&](Cell& cell) {
      cell.push_back(edge);
      return false;
    });
    return 4 * now.area();
  }

  /// Offers the edges that may meet the box, some of them twice, until one is accepted.
  template <class Accept>
  bool any_near(const Rectangle& box, std::int64_t& work, const Accept& accept) {
    return any_cell(cells_of(box), [&](const Cell& cell) {
      work += 1 + std::ssize(cell);
      return std::any_of(cell.begin(), cell.end(), accept);
    });
  }

 private:
  using Cell = std::vector<std::uint32_t>;

  [[nodiscard]] Rectangle cells_of(const Rectangle& box) const {
    const auto cell = [&](Point p) {
      return Point{(std::clamp(p.x, room_.low.x, room_.high.x) - room_.low.x) >> shift_,
                   (std::clamp(p.y, room_.low.y, room_.high.y) - room_.low.y) >> shift_};
    };
    return {cell(box.low), cell(box.high)};
  }

  template <class Accept>
  bool any_cell(const Rectangle& cells, const Accept& accept) {
    for (std::int64_t y = cells.low.y; y <= cells.high.y; ++y) {
      for (std::int64_t x = cells.low.x; x <= cells.high.x; ++x) {
        if (accept(cells_[static_cast<std::size_t>(y * columns_ + x)])) return true;
      }
    }
    return false;
  }

  Rectangle room_;
  const std::vector<Edge>& boundary_;
  const std::vector<Point>& at_;
  std::vector<Rectangle> listed_in_;
  std::vector<Cell> cells_;
  std::int64_t columns_ = 0;
  int shift_ = 1;  ///< A cell is 2^shift_ wide.
};

}  // namespace outerdraw::reference
