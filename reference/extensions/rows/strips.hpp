// The search for a path of faces from which the levels hang in a small box.
#pragma once

#include <array>

#include "reference/extensions/rows/widths.hpp"

namespace outerdraw::reference {

/// The path of faces between the outer edges that start at two vertices.
struct Strip {
  std::size_t area;  ///< If no level waits.
  Edge ends;
  friend auto operator<=>(const Strip&, const Strip&) = default;
};

std::array<Row, 2> shores_of(const Sides& sides, Edge ends);

/// The strips that were tried, the smallest first. The search ends when the cache reaches the budget.
std::vector<Strip> search_strips(WidthCache& cache, Edge longest, std::size_t budget);

}  // namespace outerdraw::reference
