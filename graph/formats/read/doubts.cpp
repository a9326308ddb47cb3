// Signs that a table is being read as another graph than its author meant.
#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_set>

#include "basics.hpp"
#include "formats/text.hpp"
#include "rows.hpp"

namespace outerdraw::formats {
namespace {

using Values = std::unordered_set<std::string_view>;

bool has_matching_brackets(std::string_view id) {
  std::ptrdiff_t depth = 0;
  for (const char c : id) {
    if (c == '(' || c == '[' || c == '{') ++depth;
    if ((c == ')' || c == ']' || c == '}') && --depth < 0) return false;
  }
  return depth == 0;
}

/// The distinct cells of the data in the columns from..to-1.
Values cells_in(const Rows& rows, std::size_t first, std::size_t from, std::size_t to) {
  Values cells;
  for (std::size_t row = first; row < rows.size(); ++row) {
    for (std::size_t column = from; column < std::min(to, rows[row].size()); ++column)
      cells.insert(rows[row][column]);
  }
  return cells;
}

/// How many of the rows with two cells from `column` on are neither loops nor repeats, and how many there
/// are.
std::pair<std::size_t, std::size_t> count_edges(const Rows& rows, std::size_t first, std::size_t column) {
  std::set<std::pair<std::string_view, std::string_view>> edges;
  std::size_t pairs = 0;
  for (std::size_t row = first; row < rows.size(); ++row) {
    const std::string_view u = rows.cell(row, column);
    const std::string_view v = rows.cell(row, column + 1);
    pairs += v.empty() ? 0 : 1;
    if (!v.empty() && u != v) edges.insert(std::minmax(u, v));
  }
  return {edges.size(), pairs};
}

bool is_bit(std::string_view cell) {
  return is_zero(cell) || is_one_of(cell, {"1", "-1"}) || cell.starts_with("1.0");
}

}  // namespace

void require_plausible_id(const Rows& rows, std::size_t row, std::string_view id) {
  if (rows.has_quotes(row) || is_plain_integer(id)) return;
  const auto refuse_if = [&](bool is_odd, std::string_view why) {
    if (!is_odd) return;
    throw ParseError(rows.offset(row),
                     fmt::format("{} {}; quote it if it is one name, or see --delimiter and -f",
                                 quoted_for_message(id), why));
  };
  refuse_if(id.empty(), "is an empty cell");
  refuse_if(!has_matching_brackets(id),
            "has an unmatched bracket, so this looks like tuples or a program's output");
  refuse_if(consists_of(id, "-<>=|:;,{}&\\") || is_one_of(id, {"–", "—", "→", "↔"}),
            "is punctuation where an id should be");
  refuse_if(contains(id, " -> ") || contains(id, " -- ") || contains(id, " <-> "), "holds an arrow");
  refuse_if(rows.delimiter() == ' ' && contains(",;:", id.substr(id.size() - 1)), "ends in a separator");
}

// Further columns are taken for attributes, unless the table is a matrix, or they hold ids, or the first two
// columns are not the ends.
void weigh_other_columns(const Rows& rows, const Layout& layout, const Input& input) {
  using std::ranges::all_of, std::ranges::any_of, std::ranges::none_of;
  const std::size_t first = layout.first_row, source = layout.ends[0];
  const std::size_t width = rows.width(first), count = rows.size() - first;
  if (layout.is_named || count == 0 || (width <= 2 && source == 0)) return;
  const auto refuse_if = [&](bool is_likely, std::string_view doubt) {
    if (is_likely && input.options.format != Format::edges)
      throw ParseError(rows.offset(first), "this looks like " + std::string(doubt));
    if (is_likely) input.note(rows.offset(first), "this looks like " + std::string(doubt));
  };
  const Values sources = cells_in(rows, first, source, source + 1),
               targets = cells_in(rows, first, source + 1, source + 2);
  const Values others = cells_in(rows, first, source + 2, width);
  const auto is_id = [&](std::string_view cell) { return sources.contains(cell) || targets.contains(cell); };
  const bool has_header = layout.headed_width > 0, has_integers = all_of(others, is_plain_integer);
  const bool is_counted = count >= 3 && rows.is_counter(first, source) && !follows_a_path(rows, first);
  const bool has_named_index = source > 0 && has_header && !rows[first - 1][0].empty() &&
                               layout.headed_width == rows[first - 1].size();
  const bool has_two_kinds = all_of(sources, is_numeric)
                                 ? none_of(targets, is_numeric)
                                 : none_of(sources, is_numeric) && all_of(targets, is_numeric);
  refuse_if(has_two_kinds && (has_named_index || (is_counted && !others.empty() && has_integers)),
            "a table of vertices, as one end would be numbers and the other words; see --columns");
  if (others.empty()) return;

  std::set<std::size_t> widths;  // Of the rows that are edges.
  std::ptrdiff_t words = 0;      // The most in the further columns of a row.
  for (std::size_t row = first; row < rows.size(); ++row) {
    if (rows[row].size() < source + 2) continue;
    widths.insert(rows[row].size());
    words = std::max(words, std::ranges::count_if(rows[row].subspan(source + 2), std::not_fn(is_numeric)));
  }
  const bool has_named_ids =
      any_of(others, [&](std::string_view cell) { return is_id(cell) && !is_numeric(cell); });
  const bool is_spaced = rows.delimiter() == ' ';
  const bool may_be_lists =
      has_named_ids || all_of(others, is_id) ||
      (is_spaced ? widths.size() > 2 || width > 3 || words > 0 : has_integers && widths.size() > 2);
  for (std::size_t row = first; widths.size() > 1 && !has_header && may_be_lists; ++row) {
    if (rows[row].size() != rows[first].size())
      throw ParseError(
          rows.offset(row),
          "the number of columns varies; an edge list has two ids a row, with names that hold spaces quoted "
          "(see also -f adjlist, --counts and --columns)");
  }

  const Values heads = cells_in(rows, first, 0, 1);
  const auto is_label = [&](std::string_view name) { return heads.contains(name) && !is_numeric(name); };
  const bool shares_an_id = any_of(sources, [&](std::string_view id) { return targets.contains(id); });
  const bool is_squat = width >= 4 && count >= 3 && count <= width + 1;
  const auto [edges, pairs] =
      is_squat ? count_edges(rows, first, source) : std::pair<std::size_t, std::size_t>();
  const bool is_square_of_numbers = is_squat && width >= 5 && count + 1 >= width && words <= 2 &&
                                    !has_header && all_of(targets, is_numeric) &&
                                    !(shares_an_id && !has_integers && all_of(targets, is_plain_integer));
  refuse_if(count >= 3 && all_of(targets, is_bit) &&
                (all_of(sources, is_bit) || (width > 4 && sources.size() == count)),
            "an incidence matrix, or one that is not square; write its edges, or give --columns");
  refuse_if(is_square_of_numbers || 2 * edges < pairs ||
                (first > 0 && width > 3 && std::ranges::count_if(rows[first - 1], is_label) >= 3),
            "a matrix with a cell, a row or a column too odd to be read; give -f matrix or --columns");
  refuse_if(count == 2 && width >= 4 && has_integers && !has_header,
            "a row of sources over a row of targets; transpose it, or give --columns");
  refuse_if(has_named_ids || (!has_header && is_spaced && words > 1),
            "ids in more than two columns, or names with spaces; quote such names, or give --columns or -f "
            "adjlist");
  refuse_if(words > 0 && !shares_an_id && (has_header || is_counted || (count > 1 && targets.size() == 1)),
            "a table whose first two columns are not the ends of edges; name those with --columns");
  const Values thirds = cells_in(rows, first, source + 2, source + 3);
  const auto is_small = [&](std::string_view id) {
    return whole_number(id).value_or(UINT64_MAX) <= count + 1;
  };
  refuse_if(is_counted && thirds.size() > 1 && all_of(thirds, is_small) &&
                count_edges(rows, first, source + 1).first == count,
            "an index before the edges, or edges before their weights; give --columns 2,3 or --columns 1,2");
  input.note(rows.offset(first),
             is_counted
                 ? "columns after the two ids are ignored; if the first is an index, give --columns 2,3"
                 : "columns after the two ids are ignored; --columns chooses others, and -f adjlist reads "
                   "them as neighbours");
}

void weigh_first_row(const Input& input, Row first, char delimiter, std::size_t rows_below,
                     const Graph& graph) {
  const std::optional<std::uint64_t> n = whole_number(first[0]);
  if (!n || rows_below < 2 || first.size() < 2) return;
  if (graph.vertex_count() <= *n + 2 && whole_number(first[1]) == rows_below)
    input.note(0,
               "the first row is read as data; if it counts the vertices and edges, give --counts, or "
               "--header yes to skip it");
  const bool may_be_of_pandas = delimiter != ' ' && first[0] == "0" && first[1] == "1";
  if (may_be_of_pandas &&
      std::ranges::count_if(graph.edges(), [](Edge edge) { return edge.u == 0 || edge.v == 0; }) == 1)
    input.note(
        0, "the first row is read as an edge; if it is pandas' numbers for the columns, give --header yes");
}

}  // namespace outerdraw::formats
