// The box around the rows of two shores. A shear can lay the rows along diagonals, so that narrow
// first and last rows lie in the corners.
#pragma once

#include <algorithm>

#include "reference/extensions/rows/widths.hpp"

namespace outerdraw::reference {

/// The rows of one shore, as far left as they can be.
struct RowOutline {
  std::size_t width = 0;
  std::size_t rows = 0;
  std::size_t diagonals = 0;  ///< The largest sum of a row's number and its width.

  explicit RowOutline(const Widths& widths) : rows(widths.size()) {
    for (std::size_t row = 0; row < rows; ++row) {
      width = std::max<std::size_t>(width, widths[row]);
      diagonals = std::max(diagonals, row + widths[row]);
    }
  }
};

/// The box that holds the rows of both shores.
struct RowBox {
  std::size_t width = 0;
  std::size_t area = SIZE_MAX;
  bool is_diagonal = false;
};

inline RowBox box_around(const RowOutline& lower, const RowOutline& upper) {
  const std::size_t width = std::max(lower.width, upper.width);
  const std::size_t upright = lower.rows + upper.rows;
  const std::size_t diagonal =
      std::max(lower.diagonals, width - 1) + std::max(upper.diagonals, width - 1) + 1 - width;
  return {width, width * std::min(upright, diagonal), diagonal < upright};
}

}  // namespace outerdraw::reference
