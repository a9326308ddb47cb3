// The levels that hang from a row, one under every edge.
#pragma once

#include "reference/extensions/sides.hpp"

namespace outerdraw::reference {

/// The vertices of a row from left to right, each with the side to its left if there is one.
struct Row {
  std::vector<Vertex> vertices;
  std::vector<Side> sides_before;

  static Row on_shore(const Sides& sides, Vertex first, Vertex last);

  void add(Vertex vertex, Side before);
  /// Adds nothing for `none` or an outer side.
  void add_level_beyond(const Sides& sides, Side side);
  Row& append(const Row& more);
  /// Moves the vertices from the `first` on to a row of their own. Neither row keeps the side between.
  Row cut_off(std::size_t first);
  [[nodiscard]] Row below(const Sides& sides) const;
  /// Puts the vertices from the `first` on at consecutive x.
  void place(std::size_t first, Point start, std::vector<Point>& points) const;
};

}  // namespace outerdraw::reference
