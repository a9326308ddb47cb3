// The titles, the header and the columns of an edge table.
#include "graph/formats/read/lines.hpp"
#include "graph/formats/read/rows.hpp"

namespace outerdraw::formats {
namespace {

using Ends = std::array<std::size_t, 2>;

/// In lower case, and without what only separates words.
std::vector<std::string> plain_names(TableRow header) {
  std::vector<std::string> names;
  for (const std::string_view field : header)
    std::erase_if(names.emplace_back(lower_case(field)), [](char c) { return contains("_ .:", {&c, 1}); });
  return names;
}

std::optional<Ends> find_pair(const std::vector<std::string>& names, std::string_view source,
                              std::string_view target) {
  const auto column = [&](std::string_view name) {
    return static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  };
  const Ends ends{column(source), column(target)};
  return std::max(ends[0], ends[1]) < names.size() ? std::optional(ends) : std::nullopt;
}

/// Names that pair up, such as atom1 and atom2. They choose columns, but do not prove that a row is a header.
std::optional<Ends> paired_names(const std::vector<std::string>& names) {
  for (const auto& [one, other] : pairs_in("start:end begin:end source:target from:to 0:1 1:2 u:v i:j a:b")) {
    for (const std::string& name : std::span(names).first(std::min<std::size_t>(names.size(), 100))) {
      std::optional<Ends> ends;
      if (name.ends_with(one))
        ends = find_pair(names, name, name.substr(0, name.size() - one.size()).append(other));
      if (!ends && name.starts_with(one))
        ends = find_pair(names, name, std::string(other) + name.substr(one.size()));
      // Two of V1, V2, V3 are no pair.
      std::string next = ends ? names[(*ends)[1]] : "";
      if (!next.empty()) ++next.back();
      if (ends && !is_numeric(name) && (one.size() > 1 || one == "u" || std::ranges::count(names, next) == 0))
        return ends;
    }
  }
  return std::nullopt;
}

bool is_index_name(std::string_view name) {
  return name.starts_with("unnamed") ||
         is_one_of(name, {"", "#", "id", "idx", "index", "key", "row", "rowid", "no", "nr", "edge", "edgeid",
                          "eid", "linkid", "suid", "level0"});
}

bool is_attribute_name(std::string_view name) {
  return is_one_of(name, {"weight", "w", "length", "cost", "distance", "capacity", "value", "label", "type",
                          "color", "colour"});
}

/// Works down from the first row: past the titles, through the header, to the two columns of ids.
class ColumnFinder {
 public:
  ColumnFinder(const Rows& rows, const Input& input) : rows_(rows), input_(input), options_(input.options) {}

  EdgeColumns find() {
    const bool has_header = rows_.size() > 0 && find_header();
    EdgeColumns columns{.first_row = row_ + (has_header ? 1 : 0)};
    if (has_header) read_header(columns);
    if (!columns.is_named && columns.ends[0] == 0 && !options_.columns &&
        counts_before_names(columns.first_row)) {
      columns.ends = {1, 2};
      input_.note(rows_.offset(columns.first_row),
                  "the first column counts the rows, and is skipped as an index; --columns 1,2 reads it");
    }
    if (options_.columns) choose_as_asked(*options_.columns, has_header, columns);
    return columns;
  }

 private:
  /// Whether the row is a sentence: one field with a space, or more words than the rows below have fields.
  [[nodiscard]] bool is_title(std::size_t row) const {
    const TableRow fields = rows_[row];
    const std::size_t usual = rows_[std::min<std::size_t>(rows_.size(), 30) - 1].size();
    if (row + 1 == rows_.size() || usual < 2) return false;
    if (rows_.delimiter() != ' ') return fields.size() == 1 && contains(fields[0], " ");
    return fields.size() > usual && !is_numeric(fields[0]) && (!is_numeric(fields[2]) || fields.size() > 3);
  }

  /// Whether the cell is a word over numbers, or pandas' number of its column over words.
  [[nodiscard]] bool stands_out(std::size_t column) const {
    const std::string_view cell = rows_.cell(row_, column);
    if (cell.empty() || (is_numeric(cell) && cell != std::to_string(column))) return false;
    return rows_.all(row_ + 1, [&](std::size_t below) {
      return column < rows_[below].size() && is_numeric(rows_[below][column]) != is_numeric(cell);
    });
  }

  /// Whether the header is one name short, as when R leaves out that of its column of row names.
  [[nodiscard]] bool lacks_a_name() const {
    return row_ + 1 < rows_.size() && rows_[row_].size() >= 2 && rows_.all(row_ + 1, [&](std::size_t below) {
      return rows_[below].size() == rows_[row_].size() + 1;
    }) && rows_.is_distinct(row_ + 1, 0);
  }

  /// Whether an index precedes two columns of names. One name must repeat, or this could be a list of
  /// vertices.
  [[nodiscard]] bool counts_before_names(std::size_t first) const {
    const auto has_two_names = [&](std::size_t row) {
      return rows_[row].size() >= 3 && !is_numeric(rows_[row][1]) && !is_numeric(rows_[row][2]);
    };
    return rows_.delimiter() != ' ' && rows_.is_counter(first, 0) && rows_.all(first, has_two_names) &&
           !rows_.is_distinct(first, 1);
  }

  [[nodiscard]] bool looks_like_header() const {
    const TableRow row = rows_[row_];
    if (row_ + 1 == rows_.size()) return false;
    if (row.size() >= 3 && is_index_name(plain_names(row)[0]) && rows_.is_distinct(row_, 0) &&
        (row[0].empty() || !rows_.recurs(row_, {0, 0})))
      return row[0].empty() || rows_.is_counter(row_ + 1, 0) || !rows_.recurs(row_, {1, 2});
    if (rows_.recurs(row_)) return false;
    const bool is_words = std::ranges::none_of(row, is_numeric);
    return (stands_out(0) && (row.size() == 1 ? is_words : stands_out(1))) ||
           (!is_numeric(rows_.cell(row_, 2)) && stands_out(2)) ||
           (is_words && ((row.size() >= 3 && stands_out(0)) || lacks_a_name()));
  }

  [[nodiscard]] bool has_asked_names(std::size_t row) const {
    return options_.columns &&
           std::ranges::all_of(
               *options_.columns,
               [&](const std::string& name) { return std::ranges::count(rows_[row], name) > 0; }) &&
           std::ranges::any_of(*options_.columns,
                               [](const std::string& name) { return whole_number(name).value_or(0) == 0; });
  }

  /// Whether the rows above a header look like edges, not titles: two are shaped like the data, or one of
  /// numbers.
  [[nodiscard]] bool stands_below_edges(std::size_t header, Ends ends) const {
    const auto shape = [&](std::size_t row) {
      return std::tuple(rows_[row].size(), is_numeric(rows_.cell(row, ends[0])),
                        is_numeric(rows_.cell(row, ends[1])));
    };
    const auto data = shape(std::min(header + 1, rows_.size() - 1));
    const auto alike = std::ranges::count(identity_order(static_cast<Vertex>(header)), data, shape);
    return alike > (std::get<1>(data) ? 0 : 1);
  }

  /// Moves row_ past the titles, and returns whether the row there is a header.
  bool find_header() {
    if (options_.header == false || options_.counts ||
        (input_.text.starts_with(no_header_mark) && !options_.header))
      return false;
    if (has_own_header(input_.text)) return true;
    for (std::size_t row = 0; row < std::min(rows_.size(), max_title_rows); ++row) {
      const std::optional<Ends> ends = named_ends(rows_[row]);
      if (!has_asked_names(row) &&
          (!ends || (options_.header != true && rows_.recurs(row, *ends)) || (row > 0 && rows_.recurs(0))))
        continue;
      if (row > 0 && ends && !options_.header && stands_below_edges(row, *ends))
        throw ParseError(rows_.offset(row),
                         "this row looks like a header, but those above it like edges; give --header no to "
                         "read it as an edge, or --header yes to skip them");
      if (row > 0) note_skipped("a title");
      row_ = row;
      return true;
    }
    if (options_.header == true) return true;
    for (; row_ < max_title_rows && is_title(row_) && !rows_.recurs(row_); ++row_) note_skipped("a title");
    const bool is_header = looks_like_header();
    if (is_header && !rows_[row_][0].empty()) note_skipped("a header");
    return is_header;
  }

  void note_skipped(std::string_view as) const {
    input_.note(rows_.offset(row_), fmt::format("this row is read as {}; --header no makes it an edge", as));
  }

  /// Whether a header that is one name short lacks the first name, and not that of weights. Weights are
  /// likelier if the third column is numbers unlike the second's, or if the first two follow a path.
  [[nodiscard]] bool has_row_names() const {
    if (!lacks_a_name()) return false;
    const std::size_t first = row_ + 1;
    if (rows_.has_quotes(first) && input_.text.substr(rows_.offset(first)).starts_with("\"1\"")) return true;
    const bool has_weights =
        rows_.all(first, [&](std::size_t row) { return is_numeric(rows_[row][2]); }) &&
        (!rows_.all(first, [&](std::size_t row) { return is_plain_integer(rows_[row][2]); }) ||
         !is_numeric(rows_[first][1]));
    return !has_weights && !follows_a_path(rows_, first);
  }

  void read_header(EdgeColumns& columns) {
    if (!has_own_header(input_.text) && has_row_names()) {
      header_.emplace_back();
      if (!options_.columns)
        input_.note(rows_.offset(row_),
                    "the first column has no name, and is skipped as an index; --columns 1,2 reads it");
    }
    header_.insert(header_.end(), rows_[row_].begin(), rows_[row_].end());
    columns.headed_width = header_.size();
    if (options_.columns) return;
    const std::vector<std::string> names = plain_names(header_);
    std::optional<Ends> ends = named_ends(header_);
    if (!ends && names.size() > 2 && find_pair(names, "x", "y") && !(names.size() == 3 && names[0].empty()))
      throw ParseError(rows_.offset(row_),
                       "this looks like a table of coordinates; `check` reads it with --graph, and --columns "
                       "reads it as edges");
    std::size_t first = 0;
    while (first + 2 < names.size() && is_index_name(names[first]) &&
           (names[first].empty() || !is_attribute_name(names[first + 2])))
      ++first;
    if (!ends && names.size() > first + 2) ends = paired_names(names);
    columns.is_named = ends.has_value();
    columns.ends = ends.value_or(Ends{first, first + 1});
    if (!ends && first > 0 && !names[0].empty())
      input_.note(rows_.offset(row_),
                  fmt::format("the column {} is skipped as an index; --columns 1,2 reads it",
                              quoted_for_message(header_[0])));
  }

  /// Obeys --columns. Its two values are names if the header has both, and else numbers from 1.
  void choose_as_asked(const std::array<std::string, 2>& asked, bool has_header, EdgeColumns& columns) const {
    const std::size_t offset = rows_.size() > 0 ? rows_.offset(row_) : 0;
    const auto named = [&](const std::string& name) {
      return static_cast<std::size_t>(std::ranges::find(header_, name) - header_.begin());
    };
    const bool are_names = std::max(named(asked[0]), named(asked[1])) < header_.size();
    for (std::size_t i = 0; i < 2; ++i) {
      const std::uint64_t number = are_names ? named(asked.at(i)) + 1 : whole_number(asked.at(i)).value_or(0);
      columns.ends.at(i) = number - 1;
      if (number > 0 && number <= std::max(rows_.width(row_), header_.size())) continue;
      if (named(asked.at(i)) < header_.size() && named(asked.at(1 - i)) == header_.size() &&
          !whole_number(asked.at(1 - i)))
        continue;
      throw ParseError(offset, "there is no column {}{}; --columns takes two names, or two numbers from 1",
                       quoted_for_message(asked.at(i)), has_header ? " in this header" : "");
    }
    if (columns.ends[0] == columns.ends[1]) throw ParseError(offset, "--columns names one column twice");
    columns.is_named = true;
  }

  const Rows& rows_;
  const Input& input_;
  const ReadOptions& options_;
  std::size_t row_ = 0;
  std::vector<std::string_view> header_;
};

}  // namespace

std::optional<Ends> named_ends(TableRow header) {
  const std::vector<std::string> names = plain_names(header);
  static const auto known = pairs_in(
      "source:target from:to src:dst src:dest source:destination origin:destination node1:node2 nodea:nodeb "
      "vertex1:vertex2 id1:id2 tail:head parent:child sourceid:targetid fromnodeid:tonodeid fromnode:tonode "
      "startid:endid");
  for (const auto& [source, target] : known) {
    if (const std::optional<Ends> ends = find_pair(names, source, target)) return ends;
  }
  return std::nullopt;
}

bool follows_a_path(const Rows& rows, std::size_t first_row) {
  return rows.all(first_row, [&](std::size_t row) {
    const std::optional<std::uint64_t> from = whole_number(rows.cell(row, 0));
    return from && (row + 1 == rows.size() || whole_number(rows.cell(row, 1)) == *from + 1);
  });
}

EdgeColumns find_edge_columns(const Rows& rows, const Input& input) {
  return ColumnFinder(rows, input).find();
}

}  // namespace outerdraw::formats
