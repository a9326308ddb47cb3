// Adjacency matrices, with or without labels. A cell that is not 0 is an edge.
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/rows.hpp"

namespace outerdraw::formats {
namespace {

bool is_no_edge(std::string_view cell) {
  return cell.empty() || is_zero(cell) || is_one_of(cell, {"FALSE", "False", "false", "."});
}
bool is_truth(std::string_view cell) { return is_one_of(cell, {"TRUE", "True", "true"}); }
bool is_cell(std::string_view cell) { return is_numeric(cell) || is_no_edge(cell) || is_truth(cell); }
bool is_unit(std::string_view cell) {
  return is_truth(cell) ||
         (cell.starts_with('1') &&
          (cell.size() == 1 || (contains(".,", cell.substr(1, 1)) && consists_of(cell.substr(2), "0eE+"))));
}

/// Where the n × n cells are.
struct Square {
  const Rows& rows;
  std::size_t top = 0;
  std::size_t left = 0;
  TableRow column_labels{};

  [[nodiscard]] std::size_t size() const { return rows.size() - top; }
  /// Whether each row is one word of digits, such as 0110.
  [[nodiscard]] bool is_packed() const {
    return rows[top].size() == 1 && size() > 1 && column_labels.empty();
  }
  [[nodiscard]] std::string_view cell(std::size_t i, std::size_t j) const {
    return is_packed() ? rows[top + i][0].substr(j, 1) : rows.cell(top + i, left + j);
  }
  template <class Predicate>
  [[nodiscard]] bool all(const Predicate& predicate) const {
    for (std::size_t i = 0; i < size(); ++i) {
      for (std::size_t j = 0; j < size(); ++j) {
        if (!predicate(i, j)) return false;
      }
    }
    return true;
  }
};

/// Names that a program makes up: 0, 1, 2, or V1, V2, V3.
bool is_numbering(TableRow labels) {
  const auto number = [&](std::size_t i) {
    return whole_number(labels[i].substr(labels[i].starts_with('V') || labels[i].starts_with('X') ? 1 : 0));
  };
  for (std::size_t i = 0; i < labels.size(); ++i) {
    if (number(i) != i + (number(0) == 0U ? 0 : 1)) return false;
  }
  return true;
}

/// Finds a square of cells in the rows from `start` on, with or without a size, a header and row labels.
std::optional<Square> find_square(const Rows& rows, std::size_t start) {
  const auto has_width = [&](std::size_t first, std::size_t width) {
    return rows.all(first, [&](std::size_t row) { return rows[row].size() == width; });
  };
  const std::size_t count = rows.size() - start;
  const std::size_t next = start + 1;
  const TableRow first = rows[start];
  const std::size_t top =
      count > 1 && first.size() == 1 && first[0] == std::to_string(count - 1) ? next : start;  // Its size.
  const bool is_packed = rows[top][0].starts_with('0') && rows.all(top, [&](std::size_t row) {
    return rows[row].size() == 1 && rows[row][0].size() == rows.size() - top &&
           consists_of(rows[row][0], "01");
  });
  if (is_packed) return Square{rows, top};
  const bool has_corner =
      first[0].empty() ? rows.width(next) <= count : !is_cell(first[0]) && has_width(next, count);
  if (first.size() == count && count > 1 && has_corner) return Square{rows, next, 1, first.subspan(1)};
  if (has_width(top, rows.size() - top)) return Square{rows, top};
  if (has_width(start, count + 1) && rows.is_distinct(start, 0)) return Square{rows, start, 1};
  if (first.size() + 1 != count || top == next) return std::nullopt;
  if (has_width(next, count)) return Square{rows, next, 1, first};
  const bool is_header = is_numbering(first) || std::ranges::none_of(first, is_numeric);
  return is_header && has_width(next, count - 1) ? std::optional(Square{rows, next, 0, first}) : std::nullopt;
}

/// Whether the cells are all 0 or 1, symmetric, or 0 on the diagonal, as weighted edges would hardly be.
bool has_values_of_a_matrix(const Square& square) {
  const std::size_t n = square.size();
  if (n < 3) return false;
  if (square.all([&](std::size_t i, std::size_t j) {
        return is_no_edge(square.cell(i, j)) || is_unit(square.cell(i, j));
      }))
    return true;
  const bool has_no_loops =
      square.all([&](std::size_t i, std::size_t j) { return i != j || is_no_edge(square.cell(i, j)); });
  const bool is_mirrored =
      square.all([&](std::size_t i, std::size_t j) { return square.cell(i, j) == square.cell(j, i); });
  return n == 3 ? has_no_loops && is_mirrored : has_no_loops || is_mirrored;
}

std::optional<Document> parse_square(const Square& square, const Input& input, bool is_asked_for) {
  const Rows& rows = square.rows;
  const std::size_t n = square.size();
  if (!square.all([&](std::size_t i, std::size_t j) { return is_cell(square.cell(i, j)); }))
    return std::nullopt;

  // The rows' labels name the vertices, unless they only count and the columns have names.
  const TableRow columns = square.column_labels;
  const bool has_row_names = square.left == 1 && (columns.empty() || !rows.is_counter(square.top, 0) ||
                                                  is_numbering(columns) || is_numeric(columns[0]));
  IdIndex index(input.text.size());
  for (std::size_t i = 0; i < n; ++i) {
    const std::string label = has_row_names     ? std::string(rows[square.top + i][0])
                              : columns.empty() ? std::to_string(i)
                                                : std::string(columns[i]);
    if (index.intern(Id::untyped(label)) != i) return std::nullopt;
  }
  std::vector<Vertex> of_column;
  for (const std::string_view label : columns) of_column.push_back(index.find_typed(label));
  const bool are_labels_alike = std::ranges::count(of_column, none) == 0;
  const bool has_names_twice =
      has_row_names && !columns.empty() && are_labels_alike && !is_numbering(columns);
  if (!is_asked_for && !has_names_twice && !has_values_of_a_matrix(square)) return std::nullopt;
  if (!are_labels_alike && !is_numbering(columns))
    throw ParseError(
        rows.offset(0),
        "the rows and the columns of this matrix have different labels, so it is no adjacency matrix");
  if (!are_labels_alike || columns.empty()) of_column = identity_order(static_cast<Vertex>(n));

  if (!is_asked_for && !has_names_twice)
    input.note(rows.offset(0),
               "this is read as an adjacency matrix; --columns 1,2 reads edges with further columns");
  Builder builder(input);
  for (Vertex i = 0; i < n; ++i)
    builder.mention(Id::untyped(index.labels().view(i)), rows.offset(square.top + i));
  std::vector<Edge> arcs;
  for (Vertex i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) {
      if (!is_no_edge(square.cell(i, j))) arcs.push_back({i, of_column[j]});
    }
  }
  if (!is_symmetric(arcs))
    input.note(rows.offset(0), "the matrix is not symmetric, so a cell on either side makes an edge");
  return builder.finish_with_arcs(std::move(arcs));
}

}  // namespace

std::optional<Document> parse_if_matrix(const Rows& rows, const Input& input, bool is_asked_for) {
  for (std::size_t start = 0; start < std::min(rows.size(), max_title_rows) && !named_ends(rows[start]);
       ++start) {
    const std::optional<Square> square = find_square(rows, start);
    if (std::optional<Document> graph = square ? parse_square(*square, input, is_asked_for) : std::nullopt) {
      if (start > 0) input.note(0, "what stands above the matrix is read as a title");
      return graph;
    }
    if (is_cell(rows[start][0]) || rows[start].size() == rows[rows.size() - 1].size()) break;
  }
  return std::nullopt;
}

}  // namespace outerdraw::formats
