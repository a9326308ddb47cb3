#include "graph/formats/read/rows.hpp"

#include <unordered_set>

namespace outerdraw::formats {
namespace {

/// The first field of the comment at this offset, if it has as many as a row of data.
std::optional<std::string> id_in_comment(const Rows& rows, std::string_view text, std::size_t offset) {
  const std::string_view line = text.substr(offset, text.find_first_of("\r\n", offset) - offset);
  if (contains(line, "\"") || rows.size() == 0) return std::nullopt;
  Table table(line, rows.delimiter(), {}, Table::Comments::neither);
  table.next();
  std::vector<std::string_view> fields = table.fields();
  const std::string first(fields[0]);
  const bool follows_an_id =
      !trimmed(text.substr(0, offset).substr(text.find_last_of("\r\n", offset) + 1)).empty();
  if (fields.size() > 2 && fields[2].starts_with('{')) fields.resize(2);
  fields[0].remove_prefix(1);
  const std::size_t width = std::max<std::size_t>(rows[rows.size() - 1].size(), 2);
  return follows_an_id || (fields.size() == width && !named_ends(fields)) ? std::optional(first)
                                                                          : std::nullopt;
}

/// Where a header with known names stands, if there is one among the first rows.
std::optional<std::size_t> header_offset(const Rows& rows) {
  for (std::size_t row = 0; row < std::min(rows.size(), max_title_rows); ++row) {
    if (named_ends(rows[row])) return rows.offset(row);
  }
  return std::nullopt;
}

/// Whether a row like `#a,b` is an edge: if `#a` also occurs as a cell, or under a header if `a` does not.
bool has_marks_in_ids(const Rows& rows, const std::string& first_id) {
  if (rows.delimiter() == ' ') return false;
  const auto any_cell = [&](const auto& predicate) {
    return !rows.all(0, [&](std::size_t row) { return std::ranges::none_of(rows[row], predicate); });
  };
  if (any_cell([&](std::string_view cell) { return cell == first_id; })) return true;
  return header_offset(rows) && !any_cell([&](std::string_view cell) { return cell == first_id.substr(1); });
}

bool has_matching_brackets(std::string_view id) {
  std::ptrdiff_t depth = 0;
  for (const char c : id) {
    if (c == '(' || c == '[' || c == '{') ++depth;
    if ((c == ')' || c == ']' || c == '}') && --depth < 0) return false;
  }
  return depth == 0;
}

}  // namespace

void require_plausible_id(const Rows& rows, std::size_t row, std::string_view id) {
  if (rows.has_quotes(row) || is_plain_integer(id)) return;
  const auto refuse_if = [&](bool is_odd, std::string_view why) {
    if (!is_odd) return;
    throw ParseError(rows.offset(row), "{} {}; quote it if it is one name, or see --delimiter and -f",
                     quoted_for_message(id), why);
  };
  refuse_if(id.empty(), "is an empty cell");
  refuse_if(!has_matching_brackets(id),
            "has an unmatched bracket, so this looks like tuples or a program's output");
  refuse_if(consists_of(id, "-<>=|:;,{}&\\") || is_one_of(id, {"–", "—", "→", "↔"}),
            "is punctuation where an id should be");
  refuse_if(contains(id, " -> ") || contains(id, " -- ") || contains(id, " <-> "), "holds an arrow");
  refuse_if(rows.delimiter() == ' ' && contains(",;:", id.substr(id.size() - 1)), "ends in a separator");
}

Rows::Rows(std::string_view text, char delimiter, Table::Comments comments) : delimiter_(delimiter) {
  Table table(text, delimiter, {}, comments);
  while (table.next()) {
    for (const std::string_view field : table.fields()) {
      if (fields_.size() >= starts_.back() + 2 &&
          (field == "{}" || field.starts_with("{'") || field.starts_with("{\"")))
        break;
      fields_.push_back(table.has_quotes() ? unquoted_.emplace_back(field) : field);
    }
    starts_.push_back(fields_.size());
    offsets_.push_back(table.offset());
    has_quotes_.push_back(table.has_quotes());
  }
  tight_comments_ = table.tight_comments();
}

Rows Rows::of_edges(const Input& input) {
  using enum Table::Comments;
  const char delimiter = delimiter_of(input, 2);
  const std::optional<bool> comments = input.options.comments;
  Rows rows(input.text, delimiter, comments == false ? neither : both);
  if (comments) return rows;
  for (const std::size_t offset : rows.tight_comments_) {
    const std::optional<std::string> id = id_in_comment(rows, input.text, offset);
    if (!id) continue;
    const bool is_above_header = offset < header_offset(rows).value_or(0);
    if (!is_above_header && has_marks_in_ids(rows, *id)) {
      input.note(offset, "rows like this one are read as edges; --comments yes skips them");
      return {input.text, delimiter, spaced};
    }
    input.note(offset, "this comment is shaped like data; --comments no reads it as such");
    break;
  }
  return rows;
}

std::size_t Rows::width(std::size_t first) const {
  std::size_t most = 0;
  for (std::size_t row = first; row < size(); ++row) most = std::max(most, (*this)[row].size());
  return most;
}

bool Rows::is_distinct(std::size_t first, std::size_t column) const {
  std::unordered_set<std::string_view> seen;
  return all(first, [&](std::size_t row) { return seen.insert(cell(row, column)).second; });
}

bool Rows::recurs(std::size_t row, std::array<std::size_t, 2> ends) const {
  const auto is_own = [&](std::string_view id) {
    return !id.empty() && (id == cell(row, ends[0]) || id == cell(row, ends[1]));
  };
  return !all(row + 1, [&](std::size_t i) { return !is_own(cell(i, ends[0])) && !is_own(cell(i, ends[1])); });
}

bool Rows::is_counter(std::size_t first, std::size_t column) const {
  if (first >= size()) return false;
  const std::uint64_t start = cell(first, column) == "0" ? 0 : 1;
  return all(first, [&](std::size_t row) { return whole_number(cell(row, column)) == start + row - first; });
}

}  // namespace outerdraw::formats
