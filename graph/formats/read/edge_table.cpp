// Edge lists and CSV: two ids a row, or one for a vertex on its own.
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/signs.hpp"

namespace outerdraw::formats {
namespace {

/// With --counts: `n m`, or `n`, or these on two rows. The vertices are numbered from 0, or else from 1.
void read_counts(const Rows& rows, EdgeColumns& columns, Builder& builder, const Input& input) {
  if (rows.size() == 0) throw ParseError(0, "--counts needs a first row with the number of vertices");
  const Vertex n = stated_vertex_count(rows[0][0], rows.offset(0));
  columns.first_row = rows[0].size() == 1 && rows.size() > 1 && rows[1].size() == 1 ? 2 : 1;
  if (const std::string_view m = columns.first_row == 2 ? rows[1][0] : rows.cell(0, 1); !m.empty()) {
    if (!whole_number(m)) throw ParseError(rows.offset(0), quoted_for_message(m) + " is no number of edges");
    require_stated_count(whole_number(m).value_or(0), rows.size() - columns.first_row, "edges",
                         rows.offset(0));
  }
  const auto names = [&](std::uint64_t number) {
    return !rows.all(columns.first_row, [&](std::size_t row) {
      return whole_number(rows.cell(row, columns.ends[0])) != number &&
             whole_number(rows.cell(row, columns.ends[1])) != number;
    });
  };
  if (columns.first_row < rows.size() && !whole_number(rows.cell(columns.first_row, columns.ends[0]))) return;
  const Vertex first = names(0) ? 0 : 1;
  if (first == 1 && !names(n))
    input.note(0, fmt::format("neither 0 nor {} is named, so the vertices are taken to be 1 to {}", n, n));
  for (Vertex vertex = first; vertex < first + n; ++vertex)
    builder.mention({std::to_string(vertex), true}, 0);
}

class EdgeTable {
 public:
  EdgeTable(const Rows& rows, const Input& input)
      : rows_(rows), input_(input), builder_(input), columns_(find_edge_columns(rows, input)) {}

  Document parse() {
    if (input_.options.counts) read_counts(rows_, columns_, builder_, input_);
    for (std::size_t row = columns_.first_row; row < rows_.size(); ++row) read_row(row);
    if (rows_.size() == 0) input_.note(0, "there are no rows, so the graph is empty");
    Document document = builder_.finish(false);
    document.coordinates.reset();  // Not even for no vertices: an empty text states no drawing.
    if (input_.options.counts) {
      require_stated_count(stated_vertex_count(rows_[0][0], 0), document.graph.vertex_count(), "vertices",
                           rows_.offset(0));
    } else if (!is_literal_ && columns_.first_row < rows_.size()) {
      require_edges();
      weigh_ids(document);
    }
    weigh_signs(input_, document, rows_, columns_, rows_.size() - columns_.first_row);
    return document;
  }

 private:
  Id id(std::size_t row, std::size_t column) {
    std::string_view text = rows_.cell(row, column);
    if (text.empty() && (column >= rows_[row].size() || !rows_.has_quotes(row)))
      throw ParseError(rows_.offset(row), "column {} is empty", column + 1);
    if (!is_literal_) require_plausible_id(rows_, row, text);
    if (columns_.headed_width > 0 && rows_.delimiter() != ' ' && text.starts_with('\'') &&
        could_be_formula(text)) {
      if (!std::exchange(has_guards_, true))
        input_.note(rows_.offset(row), "the ' that guards an id from spreadsheets is taken off");
      text.remove_prefix(1);
    }
    if (!rows_.has_quotes(row) && is_numeric(text) && contains(text, ".")) decimals_.push_back(row);
    return Id::untyped(text);
  }

  void read_row(std::size_t row) {
    const auto [source, target] = columns_.ends;
    const std::size_t width = rows_[row].size();
    const bool is_too_wide =
        columns_.headed_width >= 2 && width > columns_.headed_width && !input_.options.columns;
    const std::size_t other = row == columns_.first_row ? rows_.size() - 1 : columns_.first_row;
    if (is_too_wide && width != rows_[other].size())
      throw ParseError(rows_.offset(row),
                       "this row has more columns than the header; quote a name that holds the delimiter, or "
                       "give --columns");
    if (is_too_wide && target == source + 1) columns_.is_named = false;  // A short header may be misaligned.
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
    for (std::size_t column = 0; input_.options.gets_coordinates && column < width; ++column) {
      if (column != source && column != target && !is_numeric(rows_[row][column]))
        builder_.placement().edge_field({}, rows_[row][column], rows_.offset(row));
    }
    const Id from = id(row, source);
    builder_.connect(from, id(row, target), rows_.offset(row));
    has_edges_ = true;
  }

  /// Looks for ids that come of gaps in a column: pandas then writes 7 as 7.0, and R writes the gap as NA.
  void weigh_ids(const Document& document) const {
    const IdIndex index(document);
    for (const std::size_t row : decimals_) {
      for (const std::size_t column : columns_.ends) {
        const std::string_view cell = rows_.cell(row, column);
        const std::string_view whole = cell.substr(0, cell.find('.'));
        if (whole.size() < cell.size() && consists_of(cell.substr(whole.size() + 1), "0") &&
            index.find(Id::untyped(whole)) != none)
          throw ParseError(
              rows_.offset(row),

              "the ids {} and {} both occur; write them alike, or quote them if they are two vertices", cell,
              whole);
      }
    }
    for (const std::string gap : {"NA", "NaN", "nan", "None", "null", "NULL", "#N/A"}) {
      if (index.find({gap}) != none)
        input_.note(0, gap + " is read as a vertex; leave the cell empty if it stands for none");
    }
  }

  void require_edges() const {
    const std::size_t first = columns_.first_row;
    // A graph without edges is written as bare integers.
    const bool has_words = !rows_.all(first, [&](std::size_t row) {
      const bool is_indented = rows_.offset(row) > 0 && input_.text[rows_.offset(row) - 1] == ' ';
      return rows_.has_quotes(row) || (is_plain_integer(rows_[row][0]) && !is_indented);
    });
    if (!has_edges_ && has_words && !columns_.is_named && input_.options.format != Format::edges)
      throw ParseError(rows_.offset(first),
                       "the format is not recognised, as no row has two ids; see --delimiter and -f (-f "
                       "edges for a list of lone vertices)");
  }

  const Rows& rows_;
  const Input& input_;
  Builder builder_;
  EdgeColumns columns_;
  /// outerdraw's own mark says that the fields are ids.
  bool is_literal_ = input_.text.starts_with(no_header_mark);
  bool has_edges_ = false;
  bool has_guards_ = false;
  std::vector<std::size_t> decimals_;  ///< The rows in which an id has a decimal point.
};

}  // namespace

Document parse_edge_table(const Rows& rows, const Input& input) { return EdgeTable(rows, input).parse(); }

// The edge lists that large graphs come in. They leave nothing to guess, so one pass reads them.
std::optional<Document> parse_if_integer_pairs(const Input& input) {
  const std::string_view text = input.text;
  if (input.options.header || input.options.delimiter || text.empty()) return std::nullopt;
  std::size_t at = 0;
  const auto digits = [&] {
    const std::size_t start = at;
    while (at < text.size() && is_digit(text[at])) ++at;
    return text.substr(start, at - start);
  };
  const auto is_integer = [](std::string_view word) {
    return word.size() == 1 || (!word.empty() && word.front() != '0');
  };
  Builder builder(input);
  std::size_t rows = 0;
  std::size_t lone_rows = 0;
  char delimiter = 0;
  for (; at < text.size(); ++rows) {
    const std::size_t offset = at;
    const Id source{digits(), true};
    if (!is_integer(source.text)) return std::nullopt;
    if (delimiter == 0 && at < text.size() && contains(" \t,", text.substr(at, 1))) delimiter = text[at];
    if (delimiter != 0 && at < text.size() && text[at] == delimiter) {
      ++at;
      const Id target{digits(), true};
      if (!is_integer(target.text) || (rows > 0 && lone_rows == rows)) return std::nullopt;
      builder.connect(source, target, offset);
    } else {
      builder.mention(source, offset);
      ++lone_rows;
    }
    if (at < text.size() && text[at] == '\r') ++at;
    if (at < text.size() && text[at++] != '\n') return std::nullopt;
  }
  const Rows first = Rows::of_edges({text.substr(0, text.find('\n')), input.options});
  const std::uint64_t counted_rows =
      whole_number(first.cell(0, 0)).value_or(0) + whole_number(first.cell(0, 1)).value_or(0);
  if (rows - counted_rows <= 3) return std::nullopt;  // The first row may count blocks.
  Document document = builder.finish(false);
  weigh_signs(input, document, first, {}, rows);
  return document;
}

}  // namespace outerdraw::formats
