#include "graph/formats/read/signs.hpp"

#include <set>
#include <unordered_set>

#include "graph/formats/read/lines.hpp"

namespace outerdraw::formats {

using std::ranges::all_of, std::ranges::any_of, std::ranges::none_of;

/// What was read, and a few measures of it. The cells are collected only if there is a choice of columns.
struct Evidence {
  using Cells = std::unordered_set<std::string_view>;

  const Input& input;
  const Document& document;
  const Rows& rows;
  const EdgeColumns& columns;
  std::size_t count;

  std::size_t n = document.graph.vertex_count(), m = document.graph.edges().size();
  std::size_t first = columns.first_row, source = columns.ends[0], width = rows.width(first);
  Cells sources = cells(source, source + 1), targets = cells(source + 1, source + 2),
        others = cells(source + 2, width);
  bool has_header = columns.headed_width > 0, is_spaced = rows.delimiter() == ' ';
  bool has_integers = !others.empty() && all_of(others, is_plain_integer);

  [[nodiscard]] Cells cells(std::size_t from, std::size_t to) const {
    Cells found;
    for (std::size_t row = first; !columns.is_named && (width > 2 || source > 0) && row < rows.size();
         ++row) {
      for (std::size_t column = from; column < std::min(to, rows[row].size()); ++column)
        found.insert(rows[row][column]);
    }
    return found;
  }
  /// The most words in the further columns of a row.
  [[nodiscard]] std::ptrdiff_t words() const {
    std::ptrdiff_t most = 0;
    for (std::size_t row = first; !others.empty() && row < rows.size(); ++row)
      most = std::max(most, std::ranges::count_if(rows[row].subspan(std::min(source + 2, rows[row].size())),
                                                  std::not_fn(is_numeric)));
    return most;
  }
  /// The distinct edges in the two columns from this one, and the rows that fill both.
  [[nodiscard]] std::pair<std::size_t, std::size_t> edges_from(std::size_t column) const {
    std::set<std::pair<std::string_view, std::string_view>> edges;
    std::size_t pairs = 0;
    for (std::size_t row = first; row < rows.size(); ++row) {
      const std::string_view u = rows.cell(row, column), v = rows.cell(row, column + 1);
      pairs += v.empty() ? 0 : 1;
      if (!v.empty() && u != v) edges.insert(std::minmax(u, v));
    }
    return {edges.size(), pairs};
  }
  /// The first row that is unlike the first: in its number of fields, or in having decimals as ends. A lone
  /// vertex is not odd. If all are alike, the first row itself.
  [[nodiscard]] std::size_t odd_row() const {
    const auto kind = [&](std::size_t row) {
      const auto is_decimal = [&](std::size_t end) {
        return is_numeric(rows.cell(row, end)) && contains(rows.cell(row, end), ".");
      };
      return std::pair(rows[row].size(), !rows.has_quotes(row) && any_of(columns.ends, is_decimal));
    };
    for (std::size_t row = first + 1; row < rows.size(); ++row) {
      if (kind(row) != kind(first) && kind(row) != std::pair<std::size_t, bool>(1, false)) return row;
    }
    return first;
  }
  [[nodiscard]] bool all_ids(bool (*holds)(std::string_view)) const {
    Vertex v = 0;
    while (v < n && holds(document.labels.view(v))) ++v;
    return v == n;
  }
  [[nodiscard]] bool is_id(std::string_view id) const { return sources.contains(id) || targets.contains(id); }
  [[nodiscard]] bool has_named_ids() const {
    return any_of(others, [&](std::string_view cell) { return is_id(cell) && !is_numeric(cell); });
  }
  [[nodiscard]] bool shares_an_id() const {
    return any_of(sources, [&](std::string_view id) { return targets.contains(id); });
  }
  /// The first column counts the rows.
  [[nodiscard]] bool is_counted() const {
    return !others.empty() && count >= 3 && rows.is_counter(first, source) && !follows_a_path(rows, first);
  }
  [[nodiscard]] bool is_unheaded() const { return count > 0 && !has_header && !input.options.header; }
};

namespace {

bool is_bit(std::string_view cell) {
  return is_zero(cell) || is_one_of(cell, {"1", "-1"}) || cell.starts_with("1.0");
}

bool lists_vertices(const Evidence& e) {
  const bool has_named_index = e.source > 0 && e.has_header && !e.rows[e.first - 1][0].empty() &&
                               e.columns.headed_width == e.rows[e.first - 1].size();
  const bool has_two_kinds = all_of(e.sources, is_numeric)
                                 ? none_of(e.targets, is_numeric)
                                 : none_of(e.sources, is_numeric) && all_of(e.targets, is_numeric);
  return e.count > 0 && has_two_kinds && (has_named_index || (e.is_counted() && e.has_integers));
}

bool lists_neighbours(const Evidence& e) {
  std::set<std::size_t> widths;  // Of the rows that are edges.
  for (std::size_t row = e.first; !e.others.empty() && !e.has_header && row < e.rows.size(); ++row) {
    if (e.rows[row].size() >= e.source + 2) widths.insert(e.rows[row].size());
  }
  return widths.size() > 1 &&
         (e.has_named_ids() || all_of(e.others, [&](std::string_view cell) { return e.is_id(cell); }) ||
          (e.is_spaced ? widths.size() > 2 || e.width > 3 || e.words() > 0
                       : e.has_integers && widths.size() > 2));
}

bool is_nearly_square(const Evidence& e) {
  if (e.others.empty() || e.width < 4) return false;
  const Evidence::Cells heads = e.cells(0, 1);
  const auto is_label = [&](std::string_view name) { return heads.contains(name) && !is_numeric(name); };
  if (e.first > 0 && std::ranges::count_if(e.rows[e.first - 1], is_label) >= 3) return true;
  if (e.count < 3 || e.count > e.width + 1) return false;
  const auto [edges, pairs] = e.edges_from(e.source);
  const bool has_weights = e.shares_an_id() && !e.has_integers && all_of(e.targets, is_plain_integer);
  return 2 * edges < pairs || (e.width >= 5 && e.count + 1 >= e.width && e.words() <= 2 && !e.has_header &&
                               all_of(e.targets, is_numeric) && !has_weights);
}

bool may_begin_with_an_index(const Evidence& e) {
  if (!e.is_counted()) return false;
  const Evidence::Cells thirds = e.cells(e.source + 2, e.source + 3);
  const auto is_small = [&](std::string_view id) {
    return whole_number(id).value_or(UINT64_MAX) <= e.count + 1;
  };
  return thirds.size() > 1 && all_of(thirds, is_small) && e.edges_from(e.source + 1).first == e.count;
}

/// A row among the edges that looks like a header, or else rows.size(). Past row 100, only a repeat of the
/// first counts.
std::size_t late_header(const Evidence& e) {
  const auto is_header = [&](std::size_t row) {
    const bool is_suspect = row < 100 || e.rows[row][0] == e.rows[e.first == 0 ? 0 : e.first - 1][0];
    return is_suspect && !is_numeric(e.rows[row][0]) && named_ends(e.rows[row]);
  };
  std::size_t row =
      e.input.options.header || e.input.text.starts_with(no_header_mark) ? e.rows.size() : e.first;
  while (row < e.rows.size() && !is_header(row)) ++row;
  return row;
}

std::size_t odd_row(const Evidence& e) { return e.rows[e.first].size() == 1 ? e.first : e.odd_row(); }

/// The first row that is one cell in quotes with a delimiter inside, or else rows.size().
std::size_t packed_row(const Evidence& e) {
  const auto is_packed = [&](std::size_t row) {
    return e.rows[row].size() == 1 && e.rows.has_quotes(row) &&
           words_of(e.rows[row][0], e.m == 0 ? ",;|\t " : ",;|\t").size() > 1;
  };
  std::size_t row = e.first;
  while (row < e.rows.size() && !is_packed(row)) ++row;
  return row;
}

bool may_be_counts(const Evidence& e) {
  if (!e.is_unheaded() || e.count < 3 || whole_number(e.rows.cell(e.first, 1)) != e.count - 1) return false;
  const std::optional<std::uint64_t> stated = whole_number(e.rows[e.first][0]);
  return stated && e.n <= *stated + 2;
}

/// Whether a number can be an id. In a table 7.0 and 7.000e+00 can; in pasted pairs they are coordinates.
bool could_count(std::string_view id) { return all_of(id, is_digit); }
bool is_whole(std::string_view id) {
  return contains(id, "e+") || consists_of(id.substr(std::min(id.find('.'), id.size())), ".0");
}

using enum Reaction;
using Seen = const Evidence&;

constexpr auto signs = std::to_array<Sign>({
    {note, "this row looks like a header among the edges; it is read as an edge",
     [](Seen e) { return late_header(e) < e.rows.size(); }, late_header},
    {accept, "the header or --columns names the two columns", [](Seen e) { return e.columns.is_named; }},
    {doubt, "a table of vertices, as one end would be numbers and the other words; see --columns",
     lists_vertices},
    {refuse,
     "the number of columns varies; an edge list has two ids a row, with names that hold spaces quoted (see "
     "also -f adjlist, --counts and --columns)",
     lists_neighbours, odd_row},
    {doubt, "an incidence matrix, or one that is not square; write its edges, or give --columns",
     [](Seen e) {
       return !e.others.empty() && e.count >= 3 && all_of(e.targets, is_bit) &&
              (all_of(e.sources, is_bit) || (e.width > 4 && e.sources.size() == e.count));
     }},
    {doubt, "a matrix with a cell, a row or a column too odd to be read; give -f matrix or --columns",
     is_nearly_square},
    {doubt, "a flat list of ends in one row; write two ids a row",
     [](Seen e) {
       return e.count == 1 && e.width >= 4 && !e.has_header &&
              (e.has_integers ? e.all_ids(is_plain_integer) : !e.is_spaced && none_of(e.others, is_numeric));
     }},
    {doubt, "a row of sources over a row of targets; transpose it, or give --columns",
     [](Seen e) { return e.count == 2 && e.width >= 4 && e.has_integers && !e.has_header; }},
    {doubt,
     "ids in more than two columns, or names with spaces; quote such names, or give --columns or -f adjlist",
     [](Seen e) { return e.has_named_ids() || (!e.has_header && e.is_spaced && e.words() > 1); }},
    {doubt, "a table whose first two columns are not the ends of edges; name those with --columns",
     [](Seen e) {
       return e.words() > 0 && !e.shares_an_id() &&
              (e.has_header || e.is_counted() || (e.count > 1 && e.targets.size() == 1));
     }},
    {doubt, "an index before the edges, or edges before their weights; give --columns 2,3 or --columns 1,2",
     may_begin_with_an_index},
    {note,
     "columns after the two ids are ignored; give --columns 2,3 if the first is an index, or -f adjlist if "
     "they are neighbours",
     [](Seen e) { return !e.others.empty(); }},
    {accept, "--counts is given, or outerdraw wrote the file",
     [](Seen e) { return e.input.options.counts || e.input.text.starts_with(no_header_mark); }},
    {doubt,
     "whole rows in quotes, as a spreadsheet saves what it held in one column; split that into columns, or "
     "take the quotes off",
     [](Seen e) { return e.m == 0 && packed_row(e) < e.rows.size(); }, packed_row},
    {note,
     "this row is in quotes as a whole, so it is read as one vertex; take the quotes off if it is an edge",
     [](Seen e) { return e.m > 0 && packed_row(e) < e.rows.size(); }, packed_row},
    {note,
     "the row {0} is unlike the others, so this may be no edge list; it is read as one, with {1} "
     "and {2} (see --counts, --header and -f)",
     [](Seen e) { return e.input.options.format != Format::edges && e.odd_row() != e.first; }, odd_row},
    {note,
     "no id occurs twice; if these rows are vertices with their labels or places, this is not the graph",
     [](Seen e) {
       return e.count > 0 && e.m >= 2 && e.n == 2 * e.m &&
              (e.width > 2 || e.has_header || !e.all_ids(is_plain_integer));
     }},
    {note, "the ids are numbers that do not count; if these pairs are points, this is not the graph",
     [](Seen e) {
       return !e.all_ids(could_count) && e.all_ids(is_numeric) && (e.count == 0 || !e.all_ids(is_whole));
     }},
    {note, "ids are repeated, but no row has two; if this is a flat list of ends, write two ids a row",
     [](Seen e) { return e.width == 1 && e.m == 0 && e.count > e.n; }},
    {note,
     "the first row is read as data; if it counts the vertices and edges, give --counts, or --header yes to "
     "skip it",
     may_be_counts},
    {note, "the first row is read as an edge; if it is pandas' numbers for the columns, give --header yes",
     [](Seen e) {
       return e.is_unheaded() && e.count > 2 && !e.is_spaced && e.rows[e.first][0] == "0" &&
              e.rows.cell(e.first, 1) == "1" && neighbours(e.document.graph)[0].size() == 1;
     }},
    {note, "this row is read as an edge; if it is a header, give --header yes",
     [](Seen e) {
       return e.is_unheaded() && e.count > 2 && e.rows[e.first].size() > 1 &&
              !is_numeric(e.rows[e.first][0]) && !e.rows.recurs(e.first);
     }},
});

}  // namespace

std::span<const Sign> all_signs() { return signs; }

void weigh_signs(const Input& input, const Document& graph, const Rows& rows, const EdgeColumns& columns,
                 std::size_t count) {
  const Evidence evidence{input, graph, rows, columns, count};
  for (const auto& [reaction, message, shows, row_of] : signs) {
    if (!shows(evidence)) continue;
    if (reaction == accept) return;
    const std::size_t offset =
        count == 0 ? 0 : rows.offset(row_of != nullptr ? row_of(evidence) : columns.first_row);
    const std::string_view row = input.text.substr(offset, input.text.find_first_of("\r\n", offset) - offset);
    const std::string text = (reaction == doubt ? "this looks like " : "") +
                             fmt::format(fmt::runtime(message), quoted_for_message(row),
                                         counted(evidence.n, "vertex"), counted(evidence.m, "edge"));
    if (reaction == refuse || (reaction == doubt && input.options.format != Format::edges))
      throw ParseError(offset, text);
    input.note(offset, text);
  }
}

// The lines of DIMACS, and RNA with its energy, would pass for edges with further columns.
bool is_plain_edge_table(const Input& input, const Document& graph) {
  const Rows rows = Rows::of_edges(input);
  const EdgeColumns columns = find_edge_columns(rows, input);
  const Evidence e{input, graph, rows, columns, rows.size() - columns.first_row};
  const bool has_one_kind =
      e.all_ids(is_numeric) || e.all_ids([](std::string_view id) { return !is_numeric(id); });
  return e.m > 0 && (columns.is_named || (e.odd_row() == e.first && (e.others.empty() || has_one_kind)));
}

}  // namespace outerdraw::formats
