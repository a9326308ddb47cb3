// Edge lists and CSV: two ids a row, or one for a vertex on its own.
#include <fmt/core.h>

#include <algorithm>

#include "builder.hpp"
#include "formats/text.hpp"
#include "table.hpp"

namespace outerdraw::formats {
namespace {

using Row = std::vector<std::string>;

/// Where the edges begin, and in which columns.
struct Shape {
  std::size_t skipped_rows = 0;
  std::size_t source = 0;
  std::size_t target = 1;
  bool has_header = false;
};

std::optional<Shape> named_columns(const Row& row) {
  static constexpr std::array<std::array<std::string_view, 2>, 15> names{{
      {"source", "target"},
      {"from", "to"},
      {"src", "dst"},
      {"src", "dest"},
      {"source", "destination"},
      {"origin", "destination"},
      {"node1", "node2"},
      {"nodea", "nodeb"},
      {"vertex1", "vertex2"},
      {"id1", "id2"},
      {"tail", "head"},
      {"parent", "child"},
      {"sourceid", "targetid"},
      {"fromnodeid", "tonodeid"},
      {"fromnode", "tonode"},
  }};
  Row plain;
  for (const std::string& field : row)
    std::erase_if(plain.emplace_back(lower_case(field)), [](char c) { return c == '_' || c == ' '; });
  const auto column = [&](std::string_view name) {
    return static_cast<std::size_t>(std::ranges::find(plain, name) - plain.begin());
  };
  for (const auto& [source, target] : names) {
    if (std::max(column(source), column(target)) < row.size())
      return Shape{0, column(source), column(target), true};
  }
  return std::nullopt;
}

class EdgeListParser {
 public:
  EdgeListParser(const Input& input, char delimiter) : input_(input), delimiter_(delimiter) {
    Table table(input.text, delimiter);
    while (top_.size() < 30 && table.next()) {
      top_.emplace_back(table.fields().begin(), table.fields().end());
      offsets_.push_back(table.offset());
      if (top_.size() == 1 && table.saw_no_header_mark() && !header_) header_ = false;
    }
  }

  Document parse() {
    const Shape shape = find_shape();
    Builder builder(input_);
    Table table(input_.text, delimiter_);
    for (std::size_t i = 0; i < shape.skipped_rows; ++i) table.next();
    bool has_edges = false;
    while (table.next()) has_edges = read_row(table, shape, builder) || has_edges;
    if (input_.format_was_guessed && !has_edges && !top_.empty() && !is_numeric(top_[0][0])) {
      throw ParseError(
          0, "the format is not recognised; name it with -f (-f edges for a list of lone vertices)");
    }
    if (top_.empty()) input_.note(0, "there are no rows, so the graph is empty");
    Document document = builder.finish(false);
    document.coordinates.reset();  // Not even for no vertices: an empty text states no drawing.
    if (!header_ && shape.skipped_rows == 0) warn_of_header(document.graph);
    return document;
  }

 private:
  /// Whether the row's first two fields are among the ids of any other row.
  [[nodiscard]] bool recurs(std::size_t row, const Shape& shape = {}) const {
    Table table(input_.text, delimiter_);
    for (std::size_t i = 0; table.next(); ++i) {
      for (const std::size_t here : {shape.source, shape.target}) {
        for (const std::size_t there : {shape.source, shape.target}) {
          if (i > row && here < top_[row].size() && there < table.fields().size() &&
              top_[row][here] == table.fields()[there])
            return true;
        }
      }
    }
    return false;
  }

  /// Whether the row has a word in a column where the rows below it have numbers.
  [[nodiscard]] bool heads_numbers(std::size_t row) const {
    const auto heads = [&](std::size_t column) {
      return column < top_[row].size() && !is_numeric(top_[row][column]) && row + 1 < top_.size() &&
             std::all_of(
                 top_.begin() + static_cast<std::ptrdiff_t>(row) + 1, top_.end(),
                 [&](const Row& below) { return column < below.size() && is_numeric(below[column]); });
    };
    return (heads(0) && (top_[row].size() == 1 || heads(1))) || heads(2);
  }

  /// A sentence: one field with a space, or more words than the rows below have fields.
  [[nodiscard]] bool is_title(std::size_t row) const {
    const Row& fields = top_[row];
    if (row + 1 == top_.size() || top_.back().size() < 2) return false;
    if (delimiter_ != ' ') return fields.size() == 1 && fields[0].find(' ') != std::string::npos;
    return fields.size() > std::max<std::size_t>(top_.back().size(), 2) && !is_numeric(fields[0]) &&
           !fields[2].starts_with('{') && (!is_numeric(fields[2]) || fields.size() > 3);
  }

  [[nodiscard]] Shape find_shape() const {
    if (top_.empty() || header_ == false) return {};
    if (top_[0].size() == 4 && top_[0][0] == "p")
      throw ParseError(offsets_[0],
                       "this looks like DIMACS, which is not read; --header no reads it as edges");
    for (std::size_t row = 0; row < std::min<std::size_t>(top_.size(), 6); ++row) {
      std::optional<Shape> shape = named_columns(top_[row]);
      if (!shape || (header_ != true && recurs(row, *shape)) || (row > 0 && recurs(0))) continue;
      if (row > 0) note_skipped(0, "a title");
      shape->skipped_rows = row + 1;
      return *shape;
    }
    if (header_ == true) return {.skipped_rows = 1, .has_header = true};
    Shape shape;
    for (std::size_t& row = shape.skipped_rows; row < 6 && is_title(row) && !recurs(row); ++row)
      note_skipped(row, "a title");
    if (heads_numbers(shape.skipped_rows) && !recurs(shape.skipped_rows))
      note_skipped(shape.skipped_rows++, "a header");
    return shape;
  }

  void note_skipped(std::size_t row, std::string_view as) const {
    input_.note(offsets_[row], fmt::format("this row is read as {}; --header no makes it an edge", as));
  }

  /// Returns whether the row is an edge.
  bool read_row(const Table& table, const Shape& shape, Builder& builder) {
    const std::vector<std::string_view>& fields = table.fields();
    const std::size_t offset = table.offset();
    const bool has_arrow = delimiter_ == ' ' && fields.size() >= 3 && !table.has_quotes() &&
                           (fields[1] == "--" || fields[1] == "->");
    const std::size_t target = has_arrow ? 2 : shape.target;
    const auto id = [&](std::size_t column) {
      if (column >= fields.size() || (fields[column].empty() && !table.has_quotes()))
        throw ParseError(offset, fmt::format("column {} is empty", column + 1));
      return Id::untyped(fields[column]);
    };
    if (fields.size() == 1 && !table.has_quotes() &&
        fields[0].find_first_of(" ,;\t") != std::string_view::npos) {
      throw ParseError(
          offset, quoted_for_message(fields[0]) +
                      " is not split as the other rows are; quote it if it is one name, or give --delimiter");
    }
    if (fields.size() <= target) {
      builder.mention(id(shape.source), offset);
      return false;
    }
    const Id source = id(shape.source);
    builder.connect(source, id(target), offset);
    if (!shape.has_header && fields.size() > target + 1 && !fields[target + 1].starts_with('{'))
      tolerate_columns(fields.size(), target + 1, fields[target + 1], offset);
    has_plain_rows_ = has_plain_rows_ || fields.size() == target + 1;
    if (has_plain_rows_ && has_word_column_) throw uneven(offset);
    return true;
  }

  /// Further columns are weights or labels. If their number varies they could as well be more ids.
  void tolerate_columns(std::size_t count, std::size_t used, std::string_view first_extra,
                        std::size_t offset) {
    if (column_count_ == 0) input_.note(offset, "columns after the two ids are ignored");
    if (delimiter_ == ' ' && column_count_ != 0 && column_count_ != count) throw uneven(offset);
    has_word_column_ =
        has_word_column_ || (delimiter_ == ' ' && (!is_numeric(first_extra) || count > used + 1));
    column_count_ = count;
  }

  static ParseError uneven(std::size_t offset) {
    return {offset,
            "the number of columns varies; an edge list has two ids a row, with names that hold spaces "
            "quoted (see also --header and --delimiter)"};
  }

  /// A first row that may be a header, but that nothing marks as one.
  void warn_of_header(const Graph& graph) const {
    if (graph.edges().size() < 2 || top_[0].size() < 2) return;
    const bool is_count = top_[0][0] == std::to_string(graph.vertex_count() - 1) &&
                          top_[0][1] == std::to_string(graph.edges().size() - 1);
    if ((is_count || (delimiter_ != ' ' && !is_numeric(top_[0][0]))) && (is_count || !recurs(0))) {
      input_.note(offsets_[0], "this row is read as an edge; if it is a header, give --header yes");
    }
  }

  const Input& input_;
  char delimiter_;
  std::optional<bool> header_ = input_.options.header;
  std::vector<Row> top_;
  std::vector<std::size_t> offsets_;
  std::size_t column_count_ = 0;
  bool has_plain_rows_ = false;
  bool has_word_column_ = false;
};

}  // namespace

Document parse_edge_list(const Input& input) { return EdgeListParser(input, delimiter_of(input, 2)).parse(); }

}  // namespace outerdraw::formats
