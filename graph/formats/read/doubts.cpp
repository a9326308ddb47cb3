// Signs that a table is being read as another graph than its author meant.
#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_set>

#include "basics.hpp"
#include "formats/text.hpp"
#include "layout.hpp"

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

/// What the columns of the data hold, apart from the two ends.
class Evidence {
 public:
  Evidence(const Rows& table, const Layout& layout)
      : rows(table), first(layout.first_row), source(layout.ends[0]), width(table.width(first)) {
    for (std::size_t row = first; row < rows.size(); ++row) {
      sources.insert(rows.cell(row, source));
      if (rows[row].size() > source + 1) targets.insert(rows[row][source + 1]);
      if (rows[row].size() > source + 1) widths.insert(rows[row].size());
    }
    for (std::size_t row = first; row < rows.size(); ++row) {
      const Row others = rows[row].subspan(std::min(source + 2, rows[row].size()));
      most_words = std::max(
          most_words, std::ranges::count_if(others, [](std::string_view cell) { return !is_numeric(cell); }));
      for (const std::string_view cell : others) {
        const bool is_id = sources.contains(cell) || targets.contains(cell);
        has_named_ids = has_named_ids || (is_id && !is_numeric(cell));
        has_only_integers = has_only_integers && is_plain_integer(cell);
        has_only_ids = has_only_ids && is_id;
      }
    }
  }

  [[nodiscard]] bool ends_share_an_id() const {
    return std::ranges::any_of(sources, [&](std::string_view id) { return targets.contains(id); });
  }
  [[nodiscard]] bool has_ends_of_two_kinds() const {
    return (std::ranges::all_of(sources, is_numeric) && std::ranges::none_of(targets, is_numeric)) ||
           (std::ranges::none_of(sources, is_numeric) && std::ranges::all_of(targets, is_numeric));
  }
  [[nodiscard]] bool has_only_bits() const {
    const auto is_bit = [](std::string_view cell) {
      return is_zero(cell) || is_one_of(cell, {"1", "-1"}) || cell.starts_with("1.0");
    };
    return std::ranges::all_of(targets, is_bit) &&
           (std::ranges::all_of(sources, is_bit) || (width > 4 && rows.is_distinct(first, source)));
  }

  /// Listing each edge in both directions wastes only half of the rows.
  [[nodiscard]] bool has_mostly_loops_and_repeats() const {
    std::set<std::pair<std::string_view, std::string_view>> edges;
    std::size_t pairs = 0;
    for (std::size_t row = first; row < rows.size(); ++row) {
      const std::string_view u = rows.cell(row, source);
      const std::string_view v = rows.cell(row, source + 1);
      pairs += v.empty() ? 0 : 1;
      if (!v.empty() && u != v) edges.insert(std::minmax(u, v));
    }
    return 2 * edges.size() < pairs;
  }

  /// Whether three names in the header begin rows too, as a matrix's labels do.
  [[nodiscard]] bool has_labels_twice() const {
    Values heads;
    for (std::size_t row = first; row < rows.size(); ++row) heads.insert(rows[row][0]);
    return first > 0 && width > 3 && std::ranges::count_if(rows[first - 1], [&](std::string_view name) {
                                       return heads.contains(name) && !is_numeric(name);
                                     }) >= 3;
  }

  /// Whether the two columns after a row counter are a simple graph on as few vertices as a connected one
  /// has.
  [[nodiscard]] bool has_edges_after_counter() const {
    std::set<std::pair<std::string_view, std::string_view>> edges;
    Values thirds;
    return rows.all(first, [&](std::size_t row) {
      const std::string_view u = rows.cell(row, source + 1);
      const std::string_view v = rows.cell(row, source + 2);
      thirds.insert(v);
      return u != v && whole_number(v).value_or(UINT64_MAX) <= rows.size() - first + 1 &&
             edges.insert(std::minmax(u, v)).second;
    }) && thirds.size() > 1;
  }

  const Rows& rows;
  std::size_t first;
  std::size_t source;
  std::size_t width;
  Values sources;
  Values targets;
  std::set<std::size_t> widths;  ///< Of the rows that are edges.
  std::ptrdiff_t most_words = 0;
  bool has_named_ids = false;
  bool has_only_integers = true;
  bool has_only_ids = true;
};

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

void weigh_other_columns(const Rows& rows, const Layout& layout, const Input& input) {
  const std::size_t width = rows.width(layout.first_row);
  if (layout.is_named || layout.first_row == rows.size() || (width <= 2 && layout.ends[0] == 0)) return;
  const Evidence found(rows, layout);
  const std::size_t offset = rows.offset(layout.first_row);
  const auto refuse_if = [&](bool is_likely, std::string_view form,
                             std::string_view way_out = "name the two columns of the ends with --columns") {
    if (!is_likely) return;
    const std::string doubt = fmt::format("this looks like {}; {}", form, way_out);
    if (input.options.format != Format::edges) throw ParseError(offset, doubt);
    input.note(offset, doubt);
  };
  const std::size_t count = rows.size() - layout.first_row;
  const bool has_header = layout.headed_width > 0;
  const bool is_blank_separated = rows.delimiter() == ' ';
  refuse_if(found.source > 0 && has_header && found.has_ends_of_two_kinds() &&
                !rows[layout.first_row - 1][0].empty() &&
                layout.headed_width == rows[layout.first_row - 1].size(),
            "a table of vertices, as one end would be numbers and the other words");
  if (width <= found.source + 2) return;

  const bool may_be_ids = found.has_only_ids || found.has_named_ids;
  const bool may_be_lists = is_blank_separated
                                ? found.widths.size() > 2 || width > 3 || found.most_words > 0 || may_be_ids
                                : may_be_ids || (found.has_only_integers && found.widths.size() > 2);
  if (found.widths.size() > 1 && !has_header && may_be_lists) {
    std::size_t row = layout.first_row;
    while (rows[row].size() == rows[layout.first_row].size()) ++row;
    throw ParseError(
        rows.offset(row),
        "the number of columns varies; an edge list has two ids a row, with names that hold spaces quoted "
        "(see also -f adjlist, --counts and --columns)");
  }
  refuse_if(count >= 3 && found.has_only_bits(), "an incidence matrix, or one that is not square",
            "write its edges, or give --columns");
  refuse_if(found.has_labels_twice() ||
                (width >= 4 && count >= 3 && count <= width + 1 && found.has_mostly_loops_and_repeats()),
            "a matrix with a cell, a row or a column too odd to be read", "mend it, or give --columns");
  refuse_if(width >= 5 && found.most_words <= 2 && count + 1 >= width && count <= width + 1 && !has_header &&
                std::ranges::all_of(found.targets, is_numeric) &&
                !(found.ends_share_an_id() && !found.has_only_integers &&
                  std::ranges::all_of(found.targets, is_plain_integer)),
            "a matrix", "give -f matrix if its cells are numbers, or --columns");
  refuse_if(count == 2 && width >= 4 && found.has_only_integers && !has_header,
            "a row of sources over a row of targets", "transpose it, or give --columns");
  refuse_if(found.has_named_ids, "ids in more than two columns, or names with spaces",
            "quote such names, or give --columns or -f adjlist");
  refuse_if(!has_header && is_blank_separated && found.most_words > 1, "names with spaces",
            "quote them, or give --columns");
  const bool is_counted = count >= 3 && rows.is_counter(layout.first_row, found.source) &&
                          !follows_a_path(rows, layout.first_row);
  refuse_if(found.most_words > 0 && !found.ends_share_an_id() &&
                (has_header || is_counted || (count > 1 && found.targets.size() == 1)),
            "a table whose first two columns are not the ends of edges");
  refuse_if(is_counted && found.has_edges_after_counter(),
            "an index before the edges, or edges before their weights",
            "give --columns 2,3 or --columns 1,2");
  input.note(offset,
             fmt::format("columns after the two ids are ignored; {}",
                         is_counted ? "if the first is an index, give --columns 2,3"
                                    : "--columns chooses others, and -f adjlist reads them as neighbours"));
}

void weigh_first_row(const Input& input, Row first, char delimiter, std::size_t rows_below,
                     const Graph& graph) {
  const std::optional<std::uint64_t> n = whole_number(first[0]);
  if (!n || rows_below < 2) return;
  if (graph.vertex_count() <= *n + 2 && (first.size() == 1 || whole_number(first[1]) == rows_below))
    input.note(0,
               "the first row is read as data; if it counts the vertices and edges, give --counts, or "
               "--header yes to skip it");
  const bool may_be_of_pandas = delimiter != ' ' && first.size() > 1 && first[0] == "0" && first[1] == "1";
  if (may_be_of_pandas &&
      std::ranges::count_if(graph.edges(), [](Edge edge) { return edge.u == 0 || edge.v == 0; }) == 1)
    input.note(
        0, "the first row is read as an edge; if it is pandas' numbers for the columns, give --header yes");
}

}  // namespace outerdraw::formats
