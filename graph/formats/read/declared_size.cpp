// DIMACS and Matrix Market, which state their size and then number their vertices from 1.
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/lines.hpp"

namespace outerdraw::formats {
namespace {

Vertex numbered_vertex(std::string_view word, Vertex n, std::size_t offset) {
  const std::uint64_t number = whole_number(word).value_or(0);
  if (number < 1 || number > n)
    throw ParseError(offset, "{} is not a vertex from 1 to {}", quoted_for_message(word), n);
  return static_cast<Vertex>(number - 1);
}

/// Moves to the first line that is no comment of DIMACS.
std::vector<std::string_view> next_statement(Lines& lines) {
  while (lines.next()) {
    if (!contains("cC", lines.line().substr(0, 1))) return words_of(lines.line());
  }
  return {};
}

/// PACE's problem of two layers has three or four numbers.
bool is_problem_line(const std::vector<std::string_view>& words) {
  return (words.size() == 4 || (words.size() > 4 && words[1] == "ocr")) && lower_case(words[0]) == "p" &&
         !is_numeric(words[1]) && whole_number(words[2]) && whole_number(words[3]);
}

}  // namespace

// A line like `p edge 4 6` marks DIMACS anywhere. With another second word it could be an edge, and counts
// only if nothing but comments comes before it.
bool looks_like_dimacs(std::string_view text) {
  bool is_first = true;
  for (Lines lines(text, "#%"); lines.next() && (is_first || lines.offset() < 1U << 14U);) {
    const std::vector<std::string_view> words = words_of(lines.line());
    if (is_problem_line(words) &&
        (is_first || is_one_of(lower_case(words[1]), {"edge", "edges", "col", "sp", "tw"})))
      return true;
    is_first = is_first && lower_case(words[0]) == "c";
  }
  return false;
}

Document parse_dimacs(const Input& input) {
  Lines lines(input.text, "#%");
  const std::vector<std::string_view> problem = next_statement(lines);
  const std::size_t start = lines.offset();
  if (!is_problem_line(problem)) throw ParseError(start, "DIMACS begins with `p edge VERTICES EDGES`");
  if (is_one_of(problem[1], {"cnf", "wcnf", "sat", "hs"}))
    throw ParseError(start, "this looks like DIMACS for a formula or a hypergraph, not for a graph");
  if (problem.size() > 4)
    throw ParseError(start,
                     "this looks like PACE's `p ocr`, a graph on two layers with their order; keep only the "
                     "rows of its edges");
  const Vertex n = stated_vertex_count(problem[2], start);
  const std::uint64_t m = whole_number(problem[3]).value_or(0);
  std::vector<Edge> edges;
  for (auto words = next_statement(lines); !words.empty(); words = next_statement(lines)) {
    const std::string kind = lower_case(words[0]);
    if (is_one_of(kind, {"n", "v", "d", "x"})) continue;            // Weights and places of vertices.
    const std::size_t first = is_one_of(kind, {"e", "a"}) ? 1 : 0;  // PACE leaves the letter out.
    if (words.size() < first + 2 || (first == 0 && (words.size() > 2 || !is_digit(kind[0]))))
      throw ParseError(lines.offset(), "expected an edge of DIMACS, `e U V`");
    edges.push_back({numbered_vertex(words[first], n, lines.offset()),
                     numbered_vertex(words[first + 1], n, lines.offset())});
  }
  // Some files list both directions, and some count both.
  const std::size_t listed = edges.size();
  const bool is_doubled = listed == 2 * m && is_symmetric(edges);
  if (2 * listed == m && m > 0) {
    input.note(start, fmt::format("{} edges are stated and {} follow, as if each counted twice", m, listed));
  } else if (!is_doubled) {
    require_stated_count(m, listed, "edges", start);
  }
  return numbered_from_one(input, n, std::move(edges));
}

bool looks_like_matrix_market(std::string_view text) {
  const std::string start = lower_case(trimmed(text).substr(0, 14));
  return start == "%%matrixmarket" || start.starts_with("%matrixmarket");
}

Document parse_matrix_market(const Input& input) {
  Lines banner(input.text);
  banner.next();
  if (!looks_like_matrix_market(input.text) || !contains(lower_case(banner.line()), "coordinate"))
    throw ParseError(0, "Matrix Market is read in its coordinate form only; write a sparse matrix");
  Lines lines(input.text, "%");
  lines.next();
  const std::size_t start = lines.offset();
  const std::vector<std::string_view> size = words_of(lines.line());
  if (size.size() != 3 || !whole_number(size[2])) throw ParseError(start, "expected `ROWS COLUMNS ENTRIES`");
  if (size[0] != size[1]) throw ParseError(start, "the matrix is not square, so it is no adjacency matrix");
  const Vertex n = stated_vertex_count(size[0], start);
  std::vector<Edge> edges;
  std::size_t zeros = 0;
  while (lines.next()) {
    const std::vector<std::string_view> words = words_of(lines.line());
    if (words.size() < 2 || words.size() > 4)
      throw ParseError(lines.offset(), "expected `ROW COLUMN`, and perhaps a value");
    const Edge edge{numbered_vertex(words[0], n, lines.offset()),
                    numbered_vertex(words[1], n, lines.offset())};
    if (words.size() == 2 || !std::all_of(words.begin() + 2, words.end(), is_zero)) {
      edges.push_back(edge);
    } else if (zeros++ == 0) {
      input.note(lines.offset(), "an entry that is 0 is no edge");
    }
  }
  require_stated_count(whole_number(size[2]).value_or(0), edges.size() + zeros, "entries", start);
  return numbered_from_one(input, n, std::move(edges));
}

}  // namespace outerdraw::formats
