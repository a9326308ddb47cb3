// Edge lists and CSV: two ids a row, or one for a vertex on its own.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "builder.hpp"
#include "formats/formula.hpp"
#include "rows.hpp"

namespace outerdraw::formats {
namespace {

/// With --counts: `n m`, or `n`, or these on two rows. The vertices are numbered from 0, or else from 1.
void read_counts(const Rows& rows, Layout& layout, Builder& builder, const Input& input) {
  if (rows.size() == 0) throw ParseError(0, "--counts needs a first row with the number of vertices");
  const Vertex n = stated_vertex_count(rows[0][0], rows.offset(0));
  layout.first_row = rows[0].size() == 1 && rows.size() > 1 && rows[1].size() == 1 ? 2 : 1;
  if (const std::string_view m = layout.first_row == 2 ? rows[1][0] : rows.cell(0, 1); !m.empty()) {
    if (!whole_number(m)) throw ParseError(rows.offset(0), quoted_for_message(m) + " is no number of edges");
    require_stated_count(whole_number(m).value_or(0), rows.size() - layout.first_row, "edges",
                         rows.offset(0));
  }
  const auto names = [&](std::uint64_t number) {
    return !rows.all(layout.first_row, [&](std::size_t row) {
      return whole_number(rows.cell(row, layout.ends[0])) != number &&
             whole_number(rows.cell(row, layout.ends[1])) != number;
    });
  };
  if (layout.first_row < rows.size() && !whole_number(rows.cell(layout.first_row, layout.ends[0]))) return;
  const Vertex first = names(0) ? 0 : 1;
  if (first == 1 && !names(n))
    input.note(0, fmt::format("neither 0 nor {} is named, so the vertices are taken to be 1 to {}", n, n));
  for (Vertex vertex = first; vertex < first + n; ++vertex)
    builder.mention({std::to_string(vertex), true}, 0);
}

class EdgeTable {
 public:
  EdgeTable(const Rows& rows, const Input& input)
      : rows_(rows), input_(input), builder_(input), layout_(find_layout(rows, input)) {}

  Document parse() {
    if (input_.options.counts) read_counts(rows_, layout_, builder_, input_);
    for (std::size_t row = layout_.first_row; row < rows_.size(); ++row) read_row(row);
    weigh_other_columns(rows_, layout_, input_);
    if (rows_.size() == 0) input_.note(0, "there are no rows, so the graph is empty");
    Document document = builder_.finish(false);
    document.coordinates.reset();  // Not even for no vertices: an empty text states no drawing.
    if (input_.options.counts) {
      require_stated_count(stated_vertex_count(rows_[0][0], 0), document.graph.vertex_count(), "vertices",
                           rows_.offset(0));
    } else if (!is_literal_ && layout_.first_row < rows_.size()) {
      weigh_result(document);
    }
    return document;
  }

 private:
  Id id(std::size_t row, std::size_t column) {
    std::string_view text = rows_.cell(row, column);
    if (text.empty() && (column >= rows_[row].size() || !rows_.has_quotes(row)))
      throw ParseError(rows_.offset(row), fmt::format("column {} is empty", column + 1));
    if (!is_literal_) require_plausible_id(rows_, row, text);
    if (layout_.headed_width > 0 && rows_.delimiter() != ' ' && text.starts_with('\'') &&
        could_be_formula(text)) {
      if (!std::exchange(has_guards_, true))
        input_.note(rows_.offset(row), "the ' that guards an id from spreadsheets is taken off");
      text.remove_prefix(1);
    }
    if (!rows_.has_quotes(row) && is_numeric(text) && contains(text, ".")) decimals_.push_back(row);
    return Id::untyped(text);
  }

  void read_row(std::size_t row) {
    const auto [source, target] = layout_.ends;
    const std::size_t width = rows_[row].size();
    const bool is_too_wide =
        layout_.headed_width >= 2 && width > layout_.headed_width && !input_.options.columns;
    if (is_too_wide && width != rows_[row == layout_.first_row ? rows_.size() - 1 : layout_.first_row].size())
      throw ParseError(rows_.offset(row),
                       "this row has more columns than the header; quote a name that holds the delimiter, or "
                       "give --columns");
    if (is_too_wide && target == source + 1) layout_.is_named = false;  // Then the header proves little.
    if (width == 1 && !rows_.has_quotes(row) && !is_literal_ &&
        rows_[row][0].find_first_of(" ,;\t") != std::string_view::npos)
      throw ParseError(
          rows_.offset(row),
          quoted_for_message(rows_[row][0]) +
              " is not split as the other rows are; quote it if it is one name, or give --delimiter");
    if (width <= target) {
      builder_.mention(id(row, source), rows_.offset(row));
      return;
    }
    const Id from = id(row, source);
    builder_.connect(from, id(row, target), rows_.offset(row));
    has_edges_ = true;
  }

  /// pandas and R write a column with gaps as decimals, and a gap as NA.
  void weigh_ids(const Document& document) const {
    const IdIndex index(document);
    for (const std::size_t row : decimals_) {
      for (const std::size_t column : layout_.ends) {
        const std::string_view cell = rows_.cell(row, column);
        const std::string_view whole = cell.substr(0, cell.find('.'));
        if (whole.size() < cell.size() && consists_of(cell.substr(whole.size() + 1), "0") &&
            index.find(Id::untyped(whole)) != none)
          throw ParseError(
              rows_.offset(row),
              fmt::format(
                  "the ids {} and {} both occur; write them alike, or quote them if they are two vertices",
                  cell, whole));
      }
    }
    for (const std::string_view gap : {"NA", "NaN", "nan", "None", "null", "NULL", "#N/A"}) {
      if (index.find({gap}) != none)
        input_.note(0,
                    fmt::format("{} is read as a vertex; leave the cell empty if it stands for none", gap));
    }
  }

  /// Rows are alike if they have as many fields, and ends that are decimals in all or in none. Lone vertices
  /// may follow the edges.
  void note_odd_row(const Graph& graph) const {
    const auto kind = [&](std::size_t row) {
      return std::pair(rows_[row].size(), std::ranges::binary_search(decimals_, row));
    };
    const std::size_t first = layout_.first_row;
    std::size_t odd = first;
    while (odd < rows_.size() && (kind(odd) == kind(first) || (rows_[odd].size() == 1 && !kind(odd).second)))
      ++odd;
    if (odd == rows_.size()) return;
    const std::string_view line = input_.text.substr(rows_.offset(rows_[first].size() == 1 ? first : odd));
    input_.note(input_.text.size() - line.size(),
                fmt::format("the row {} is unlike the others, so this may be no edge list; it is read as "
                            "one, with {} vertices "
                            "and {} edges (see --counts, --header and -f)",
                            quoted_for_message(line.substr(0, line.find_first_of("\r\n"))),
                            graph.vertex_count(), graph.edges().size()));
  }

  void weigh_result(const Document& document) const {
    const std::size_t first = layout_.first_row;
    const std::size_t offset = rows_.offset(first);
    weigh_ids(document);
    // A graph without edges is written as bare integers.
    const bool has_words = !rows_.all(first, [&](std::size_t row) {
      const bool is_indented = rows_.offset(row) > 0 && input_.text[rows_.offset(row) - 1] == ' ';
      return rows_.has_quotes(row) || (is_plain_integer(rows_[row][0]) && !is_indented);
    });
    if (!has_edges_ && has_words && !layout_.is_named && input_.options.format != Format::edges)
      throw ParseError(offset,
                       "the format is not recognised, as no row has two ids; see --delimiter and -f (-f "
                       "edges for a list of lone vertices)");
    if (layout_.is_named) return;
    if (input_.options.format != Format::edges) note_odd_row(document.graph);
    if (document.graph.edges().size() >= 2 &&
        document.graph.vertex_count() == 2 * document.graph.edges().size())
      input_.note(offset,
                  "no id occurs twice: if these rows are vertices with their labels or places, this is not "
                  "the graph");
    if (first > 0 || input_.options.header) return;
    weigh_first_row(input_, rows_[0], rows_.delimiter(), rows_.size() - 1, document.graph);
    if (rows_.size() > 2 && rows_[0].size() > 1 && !is_numeric(rows_[0][0]) && !rows_.recurs(0))
      input_.note(offset, "this row is read as an edge; if it is a header, give --header yes");
  }

  const Rows& rows_;
  const Input& input_;
  Builder builder_;
  Layout layout_;
  /// outerdraw's own mark says that the fields are ids.
  bool is_literal_ = input_.text.starts_with(no_header_mark);
  bool has_edges_ = false;
  bool has_guards_ = false;
  std::vector<std::size_t> decimals_;  ///< The rows that have one as an id.
};

}  // namespace

Document parse_edge_table(const Rows& rows, const Input& input) { return EdgeTable(rows, input).parse(); }

}  // namespace outerdraw::formats
