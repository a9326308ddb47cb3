// How many vertices each row has, without placing any.
#pragma once

#include "reference/extensions/rows/row.hpp"

namespace outerdraw::reference {

/// A number of vertices for each of some consecutive rows.
using Widths = std::vector<std::uint32_t>;

/// Adds `widths` to the rows of `load` from `row` on.
void add_from(std::size_t row, std::span<const std::uint32_t> widths, Widths& load);

/// A row from `earliest` on at which `widths` can start without taking `load` past `room`.
std::size_t first_fit(const Widths& load, const Widths& widths, std::size_t earliest, std::size_t room);

/// The search measures the rows under many shores of one graph. These share most of their small subgraphs, so
/// the widths of those are kept.
class WidthCache {
 public:
  explicit WidthCache(const Sides& sides);

  [[nodiscard]] const Sides& sides() const { return sides_; }
  /// The widths of a row and of all beyond it, if no level waits.
  Widths from(const Row& row);
  /// The same from the level beyond an internal side.
  Widths beyond(Side side);
  /// About the number of sides and widths that were read so far. It bounds the search.
  [[nodiscard]] std::size_t work() const { return work_; }
  void spend(std::size_t work) { work_ += work; }

 private:
  void add_beyond(Side side, std::uint32_t row, Widths& load);
  void add_large(Widths& load);
  std::span<const std::uint32_t> kept_widths(Side side);

  const Sides& sides_;
  Vertex small_span_ = 1;
  std::vector<std::uint32_t> kept_at_;  ///< By side: 0, or where its widths start, after their number.
  Widths kept_;
  std::vector<Side> open_;
  std::vector<std::pair<Side, std::uint32_t>> large_;  ///< Each with the row of its level.
  std::size_t work_ = 0;
};

}  // namespace outerdraw::reference
