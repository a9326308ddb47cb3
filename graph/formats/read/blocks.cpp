// A table in several blocks, such as counts, points and edges. Its rows would all pass for edges.
#include <set>

#include "graph/formats/read/rows.hpp"

namespace outerdraw::formats {
namespace {

class Sections {
 public:
  Sections(const Rows& rows, const Input& input) : rows_(rows), text_(input.text) {}

  /// The row at which a second block begins, if the counts or an empty line show one.
  [[nodiscard]] std::optional<std::size_t> second() const {
    const std::size_t end = rows_.size();
    const auto [n, m] = std::pair(count_in(0, 0), count_in(0, 1));
    if (n >= 3 && n < end - 1) {
      const std::size_t next = n + 1, stated = count_in(next, 0);
      // A block may have a count of its own, and a last row may count what there is none of.
      if (stated >= 2 && stated < end && (next + 1 + stated == end || next + 2 + stated == end) &&
          rows_[next].size() < rows_[next + 1].size())
        return next;
      if ((rows_[0].size() == 1 ? !are_alike(1, next) || !is_simple() : next + m == end) &&
          are_edges(next, end, n))
        return next;
      if (m >= 2 && m < end && next + m == end && are_edges(1, m + 1, n)) return m + 1;
    }
    if (n >= 3 && n < end - 2 && rows_[0].size() == 1 && rows_[1].size() == 1 &&
        count_in(1, 0) == end - 2 - n && are_edges(n + 2, end, n))
      return n + 2;
    for (std::size_t row = 3; row + 2 < end; ++row) {
      if (follows_empty_line(row)) return are_edges(row, end, row) ? std::optional(row) : std::nullopt;
    }
    return std::nullopt;
  }

  /// No row is a loop or a repeat, and the edges are all written alike.
  [[nodiscard]] bool is_simple() const {
    std::set<std::pair<std::string_view, std::string_view>> seen;
    return rows_.all(0, [&](std::size_t row) {
      const std::string_view u = rows_.cell(row, 0), v = rows_.cell(row, 1);
      return u != v && seen.insert(std::minmax(u, v)).second && (v.empty() || are_alike(row, last_pair_));
    });
  }

 private:
  /// 0 unless the row is all whole numbers.
  [[nodiscard]] std::uint64_t count_in(std::size_t row, std::size_t column) const {
    const bool counts =
        std::ranges::all_of(rows_[row], [](std::string_view cell) { return whole_number(cell).has_value(); });
    return counts ? whole_number(rows_.cell(row, column)).value_or(0) : 0;
  }

  [[nodiscard]] bool are_alike(std::size_t one, std::size_t other) const {
    const auto kind = [&](std::size_t row) {
      return std::pair(rows_[row].size(), contains(rows_[row][0], ".") || contains(rows_.cell(row, 1), "."));
    };
    return rows_[one].size() == 1 || kind(one) == kind(other);
  }

  /// Between n vertices that are numbered from 0 or from 1, or that have names.
  [[nodiscard]] bool are_edges(std::size_t from, std::size_t to, std::uint64_t n) const {
    const auto is_end = [&](std::string_view id) {
      return is_numeric(id) ? whole_number(id).value_or(n + 1) <= n
                            : !id.empty() && from > 1 && count_in(0, 0) == n;
    };
    for (std::size_t row = from; row < to; ++row) {
      if (!is_end(rows_[row][0]) || !is_end(rows_.cell(row, 1))) return false;
    }
    return to - from >= 2;
  }

  [[nodiscard]] bool follows_empty_line(std::size_t row) const {
    const std::string_view before = text_.substr(0, rows_.offset(row));
    return std::ranges::count(before.substr(before.find_last_not_of(" \t\r\n,;") + 1), '\n') > 1;
  }

  [[nodiscard]] std::size_t find_last_pair() const {
    std::size_t row = rows_.size() - 1;
    while (row > 0 && rows_[row].size() == 1) --row;
    return row;
  }

  const Rows& rows_;
  std::string_view text_;
  std::size_t last_pair_ = find_last_pair();
};

}  // namespace

void weigh_blocks(const Rows& rows, const Input& input) {
  if (rows.size() < 6 || !is_numeric(rows[0][0])) return;
  const Sections blocks(rows, input);
  const std::optional<std::size_t> second = blocks.second();
  if (!second) return;
  const std::string message =
      "this looks like the start of a second section, in a file of counts, points or vertices, and edges; "
      "give the edges "
      "alone, and any coordinates in a file of their own to `check --graph`";
  // A plain edge list can fit the counts by chance.
  if (!blocks.is_simple() && input.options.format != Format::edges)
    throw ParseError(rows.offset(*second), message + "; -f edges reads every row as an edge");
  input.note(rows.offset(*second), message + "; every row is read as an edge");
}

}  // namespace outerdraw::formats
