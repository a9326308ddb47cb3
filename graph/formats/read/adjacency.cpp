// Adjacency lists: a vertex and its neighbours on each line, as networkx writes them, or with a colon
// between, as the House of Graphs, nauty and Boyer's planarity suite do.
#include "graph/formats/kinds.hpp"
#include "graph/formats/read/builder.hpp"
#include "graph/formats/read/lines.hpp"
#include "graph/formats/read/rows.hpp"

namespace outerdraw::formats {
namespace {

/// Boyer's `N=5`, or nauty's `n=5`.
std::optional<std::string_view> stated_size(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line, " \t=");
  return words.size() == 2 && lower_case(words[0]) == "n" && contains(line, "=") ? std::optional(words[1])
                                                                                 : std::nullopt;
}

/// The vertex before the colon. Without a blank after the colon, only a number is one.
std::optional<std::string_view> head_of(std::string_view line) {
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos || line.find(':', colon + 1) != std::string_view::npos)
    return std::nullopt;
  const std::string_view head = trimmed(line.substr(0, colon));
  const bool is_spaced = colon + 1 == line.size() || contains(" \t", line.substr(colon + 1, 1));
  const bool is_word = !head.empty() && head.find_first_of(" \t,;\"'[]{}()") == std::string_view::npos;
  return is_word && (is_spaced || whole_number(head)) ? std::optional(head) : std::nullopt;
}

class Lists {
 public:
  explicit Lists(const Input& input) : builder_(input) {}

  void begin(std::string_view head, std::size_t offset) {
    head_ = builder_.mention(Id::untyped(head), offset);
    if (has_list_.size() <= head_) has_list_.resize(std::size_t{head_} + 1);
    if (has_list_[head_])
      throw ParseError(
          offset, quoted_for_message(head) + " has a second list; adjacency lists are read with one graph");
    has_list_[head_] = true;
  }
  void add(std::string_view neighbour, std::size_t offset) {
    arcs_.push_back({head_, builder_.mention(Id::untyped(neighbour), offset)});
  }
  Document finish() { return builder_.finish_with_arcs(std::move(arcs_)); }

 private:
  Builder builder_;
  Vertex head_ = 0;
  std::vector<bool> has_list_;
  std::vector<Edge> arcs_;
};

/// networkx begins with the command, the time, and the graph's name.
bool has_networkx_preamble(std::string_view text) {
  return text.starts_with('#') && contains(text.substr(0, 4096), "\n# GMT ");
}

}  // namespace

bool looks_like_colon_lists(std::string_view text) {
  Lines lines(text, "#%");
  if (!lines.next()) return false;
  if (stated_size(lines.line())) return lines.next() && head_of(lines.line());
  do {
    if (!head_of(lines.line())) return false;
  } while (lines.next());
  return true;
}

Document parse_colon_lists(const Input& input) {
  Lines lines(input.text, "#%");
  lines.next();
  const std::size_t start = lines.offset();
  const std::optional<std::string_view> size = stated_size(lines.line());
  if (size) lines.next();
  // Boyer ends each list with the number before the first vertex.
  const std::string_view end_mark = head_of(lines.line()) == "0" ? "-1" : "0";
  Lists lists(input);
  for (; !lines.line().empty(); lines.next()) {
    const std::optional<std::string_view> head = head_of(lines.line());
    if (!head)
      throw ParseError(lines.offset(), "expected a vertex, a colon and its neighbours{}",
                       found_instead({std::string(lines.line())}));
    lists.begin(*head, lines.offset());
    const std::string_view rest = lines.line().substr(lines.line().find(':') + 1);
    std::vector<std::string_view> neighbours = words_of(rest, " \t,;[]{}");
    if (size && !neighbours.empty() && neighbours.back().ends_with('.')) neighbours.back().remove_suffix(1);
    if (!neighbours.empty() && (neighbours.back().empty() || (size && neighbours.back() == end_mark)))
      neighbours.pop_back();
    for (const std::string_view neighbour : neighbours) {
      if (neighbour.find_first_of("()\"'") != std::string_view::npos || neighbour == "-1")
        throw ParseError(
            lines.offset(),
            quoted_for_message(neighbour) +
                " is no plain id; this adjacency list has weights, quotes or end marks without N=");
      lists.add(neighbour, lines.offset());
    }
  }
  Document document = lists.finish();
  if (size)
    require_stated_count(stated_vertex_count(*size, start), document.graph.vertex_count(), "vertices", start);
  return document;
}

/// No two rows begin with the same id, and each other id begins a row. Rows of one length must also be
/// symmetric.
bool looks_like_adjacency_rows(const Rows& rows, const Input& input) {
  if (rows.width(0) < 3) return false;  // Rows of two ids give the same graph as an edge list.
  IdIndex heads(input.text.size());
  if (!rows.all(0, [&](std::size_t row) { return heads.intern(Id::untyped(rows[row][0])) == row; }))
    return false;
  std::vector<Edge> arcs;
  bool is_closed = true;
  for (Vertex row = 0; row < rows.size(); ++row) {
    for (const std::string_view neighbour : rows[row].subspan(1)) {
      arcs.push_back({row, heads.find_typed(neighbour)});
      if (arcs.back().v == row && !has_networkx_preamble(input.text)) return false;
      is_closed = is_closed && arcs.back().v != none;
    }
  }
  if (!is_closed)
    return inner_extension_of(input.options.name) == "adjlist" && !has_networkx_preamble(input.text);
  return !rows.all(0, [&](std::size_t row) { return rows[row].size() == rows[0].size(); }) ||
         is_symmetric(std::move(arcs));
}

Document parse_adjacency_rows(const Rows& rows, const Input& input) {
  if (!input.options.format && !has_networkx_preamble(input.text))
    input.note(
        0, "each row is read as a vertex and its neighbours; --columns 1,2 reads edges with further columns");
  Lists lists(input);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const std::string_view id : rows[row]) require_plausible_id(rows, row, id);
    lists.begin(rows[row][0], rows.offset(row));
    for (const std::string_view neighbour : rows[row].subspan(1)) lists.add(neighbour, rows.offset(row));
  }
  return lists.finish();
}

}  // namespace outerdraw::formats
