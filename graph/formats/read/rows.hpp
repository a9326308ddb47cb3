// A table that is split once, for the forms that must see all of it: edge tables, adjacency lists and
// matrices.
#pragma once

#include <deque>
#include <span>

#include "graph/formats/read/table.hpp"

namespace outerdraw::formats {

using TableRow = std::span<const std::string_view>;

inline constexpr std::size_t max_title_rows = 6;

class Rows {
 public:
  /// Finds the delimiter, and decides whether rows like `#a,b` are comments.
  static Rows of_edges(const Input& input);

  Rows() = default;
  Rows(Rows&&) = default;  // A copy would point into the original.

  [[nodiscard]] std::size_t size() const { return offsets_.size(); }
  /// Never empty. The attributes in braces that networkx writes after an edge are left out.
  TableRow operator[](std::size_t row) const {
    return TableRow(fields_).subspan(starts_[row], starts_[row + 1] - starts_[row]);
  }
  /// Empty if the row is too short.
  [[nodiscard]] std::string_view cell(std::size_t row, std::size_t column) const {
    return column < (*this)[row].size() ? (*this)[row][column] : std::string_view();
  }
  [[nodiscard]] std::size_t offset(std::size_t row) const { return offsets_[row]; }
  [[nodiscard]] bool has_quotes(std::size_t row) const { return has_quotes_[row]; }
  [[nodiscard]] char delimiter() const { return delimiter_; }

  /// Whether the predicate holds for the number of every row from `first` on.
  template <class Predicate>
  [[nodiscard]] bool all(std::size_t first, const Predicate& predicate) const {
    for (std::size_t row = first; row < size(); ++row) {
      if (!predicate(row)) return false;
    }
    return true;
  }
  /// The most fields in a row from `first` on.
  [[nodiscard]] std::size_t width(std::size_t first) const;
  [[nodiscard]] bool is_distinct(std::size_t first, std::size_t column) const;
  /// Whether one of the row's two ids is an id of a later row too.
  [[nodiscard]] bool recurs(std::size_t row, std::array<std::size_t, 2> ends = {0, 1}) const;
  /// Whether the column counts the rows, from 0 or from 1.
  [[nodiscard]] bool is_counter(std::size_t first, std::size_t column) const;

 private:
  Rows(std::string_view text, char delimiter, Table::Comments comments);

  char delimiter_ = ' ';
  std::vector<std::string_view> fields_;
  std::vector<std::size_t> starts_{0};
  std::vector<std::size_t> offsets_;
  std::vector<bool> has_quotes_;
  std::deque<std::string> unquoted_;
  std::vector<std::size_t> tight_comments_;
};

/// The columns of a header that are named as an edge's ends are, such as `source` and `target`.
std::optional<std::array<std::size_t, 2>> named_ends(TableRow header);

/// Throws if a field without quotes is more likely a piece of something else than an id.
void require_plausible_id(const Rows& rows, std::size_t row, std::string_view id);

/// Where an edge table has its edges.
struct EdgeColumns {
  std::size_t first_row = 0;
  std::array<std::size_t, 2> ends{0, 1};  ///< Their columns.
  /// How many columns the header accounts for; 0 without one.
  std::size_t headed_width = 0;
  /// Whether the header or the user named the two columns. Else they are the first two after an index.
  bool is_named = false;
};

/// Notes the titles, headers and index columns that it skips on a guess.
EdgeColumns find_edge_columns(const Rows& rows, const Input& input);

/// Whether the second of two columns is mostly one more than the first, as along a path or a cycle.
bool follows_a_path(const Rows& rows, std::size_t first_row);

/// Refuses, or notes, a table that is several tables in a row.
void weigh_blocks(const Rows& rows, const Input& input);

/// Rows of a vertex and its neighbours.
bool looks_like_adjacency_rows(const Rows& rows, const Input& input);
Document parse_adjacency_rows(const Rows& rows, const Input& input);
/// Empty if the rows are no matrix, or if it was not asked for and they could as well be weighted edges.
std::optional<Document> parse_if_matrix(const Rows& rows, const Input& input, bool is_asked_for);
Document parse_edge_table(const Rows& rows, const Input& input);

}  // namespace outerdraw::formats
