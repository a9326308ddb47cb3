// Pacing: the chain of the largest subgraphs waits now and then, until those that it has left
// behind on either side have become narrow.
//
// From the start, follow the edge with the most vertices under it, level by level. This chain leaves smaller
// subgraphs to its left and right. A level of the chain waits until its own subgraphs fit under a target
// width beside the earlier ones. While it waits it keeps a band of columns, and each row passes that band
// with its left part on the left and its right part on the right. Every row thus keeps the order of the outer
// cycle, so nothing crosses. Two bands never share a row, as the level after one that has waited follows at
// once.
#pragma once

#include "reference/extensions/rows/outline.hpp"

namespace outerdraw::reference {

/// Decides on which row each level of that chain lies, for one shore.
class Pacer {
 public:
  /// Where one level of the chain goes.
  struct Stop {
    std::size_t row = 0;
    bool has_waited = false;
    std::uint32_t left = 0;  ///< The widest rows beside the columns that it kept while it waited.
    std::uint32_t right = 0;
  };
  struct Pace {
    RowOutline outline;
    std::vector<Stop> stops;
  };

  Pacer(WidthCache& cache, Row level);

  /// Waits wherever the width would exceed the target. The result may still exceed it.
  [[nodiscard]] Pace pace(std::size_t target) const;

  /// Writes the points of the shore, on y = 0, and of all beyond it, within the box's columns.
  void place(const Pace& pace, const RowBox& box, std::vector<Point>& points) const;

 private:
  /// One level of the chain, cut at its largest side. The last one is not cut, and is all `left`.
  struct Link {
    Row left;
    Row right;
    Widths left_widths{};
    Widths right_widths{};
    [[nodiscard]] std::uint32_t size() const { return left_widths[0] + right_widths[0]; }
    void add_to(Widths& load, std::size_t row) const;
  };
  [[nodiscard]] std::vector<Stop> choose_rows(std::size_t target) const;

  const Sides& sides_;
  std::vector<Link> chain_;
};

}  // namespace outerdraw::reference
