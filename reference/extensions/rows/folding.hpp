// Folding: subgraphs that would all be wide on the same rows start one after the other.
//
// A level may also lie several rows under its edge, since its faces still have their vertices on two rows. On
// one of the first four rows, each internal edge is made as wide as its level, and keeps those columns while
// it waits. From left to right, each subgraph then starts on the first row at which all its levels fit beside
// those of the earlier ones and left of the columns that are still kept. The kept columns are empty but for
// that edge's own faces, so nothing crosses. This spreads levels that would all be wide on the same rows.
#pragma once

#include "reference/extensions/rows/widths.hpp"

namespace outerdraw::reference {

/// The subgraphs under row `cut` do not all start on the next row: each waits,
/// in columns of its own on the right, until those left of it have become narrow enough.
struct Schedule {
  std::size_t rows = 0;
  std::size_t cut = 0;
  /// For each internal side on row `cut`, the row of its first level. Empty if nothing waits.
  std::vector<std::size_t> arrivals{};
};

/// Decides how long each subgraph under a shore must wait, so that the rows keep to a given width.
class Scheduler {
 public:
  Scheduler(WidthCache& cache, Row row);

  /// The width if nothing waits.
  [[nodiscard]] std::size_t natural_width() const { return natural_width_; }
  /// The schedule of the fewest rows that was found for this width, if any was.
  [[nodiscard]] std::optional<Schedule> fit(std::size_t width) const;

 private:
  struct Subgraph {
    std::size_t columns_after = 0;  ///< Taken on the cut row, right of its side.
    Widths widths{};                ///< Of its levels.
  };
  struct Cut {
    std::size_t row = 0;
    std::size_t least_width = 0;  ///< For the rows down to the cut, with the waiting columns.
    std::vector<Subgraph> subgraphs{};
  };
  static std::optional<Schedule> fit(const Cut& cut, std::size_t width);

  std::size_t natural_width_ = 0;
  std::size_t natural_rows_ = 0;
  std::vector<Cut> cuts_;
};

/// Writes the points of the shore, on y = 0, and of all beyond it, within the columns 0..width-1.
void place_rows(const Sides& sides, Row row, const Schedule& schedule, std::size_t width,
                std::vector<Point>& points);

}  // namespace outerdraw::reference
