// Where an edge table has its edges.
#pragma once

#include "rows.hpp"

namespace outerdraw::formats {

struct Layout {
  std::size_t first_row = 0;
  std::array<std::size_t, 2> ends{0, 1};  ///< Their columns.
  /// How many columns the header accounts for; 0 without one.
  std::size_t headed_width = 0;
  /// Whether the header or the user named the two columns. Else they are the first two after an index.
  bool is_named = false;
};

/// Notes the titles, headers and index columns that it skips on a guess.
Layout find_layout(const Rows& rows, const Input& input);

/// Throws, or notes, if the other columns suggest another reading.
void weigh_other_columns(const Rows& rows, const Layout& layout, const Input& input);

/// Whether the second of two columns is mostly one more than the first, as along a path or a cycle.
bool follows_a_path(const Rows& rows, std::size_t first_row);

/// Notes if a first row of numbers, which is read as data, could be counts or a header.
void weigh_first_row(const Input& input, Row first, char delimiter, std::size_t rows_below,
                     const Graph& graph);

}  // namespace outerdraw::formats
