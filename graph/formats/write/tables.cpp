// Edge lists, CSV, TSV and `id x y` lines.
#include <sstream>

#include "graph/formats/read/table.hpp"
#include "graph/formats/text.hpp"
#include "graph/formats/write/writers.hpp"

namespace outerdraw::formats {
namespace {

std::string in_quotes(std::string_view id) {
  std::string quoted = "\"";
  for (const char c : id) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

/// A field of CSV or `id x y` lines, where any reader takes quotes off.
std::string cell(const Labels& labels, Vertex vertex) {
  const std::string id = labels.text(vertex);
  const auto is_plain = [](char c) {
    return c == '_' || c == '.' || c == ':' || is_digit(c) || is_letter(c);
  };
  return labels.is_integer(vertex) || (!id.empty() && std::ranges::all_of(id, is_plain)) ? id : in_quotes(id);
}

std::string guarded_cell(const Labels& labels, Vertex vertex) {
  if (labels.is_integer(vertex)) return labels.text(vertex);
  const std::string_view id = labels.view(vertex);
  if (could_be_formula(id)) return in_quotes('\'' + std::string(id));
  return is_numeric(id) || contains(id, ":") ? in_quotes(id) : cell(labels, vertex);
}

/// Other readers of edge lists keep quotes, so only an id that cannot do without gets them.
std::string word(const Labels& labels, Vertex vertex) {
  const std::string id = labels.text(vertex);
  return needs_quotes(id) ? in_quotes(id) : id;
}

template <class Field>
void put_rows(Output& out, const Document& document, char delimiter, const Field& field) {
  std::vector<bool> has_edge(document.graph.vertex_count());
  for (const auto [u, v] : document.graph.edges()) {
    out << field(document.labels, u) << delimiter << field(document.labels, v) << '\n';
    has_edge[u] = has_edge[v] = true;
  }
  for (Vertex vertex = 0; vertex < has_edge.size(); ++vertex) {
    if (!has_edge[vertex]) out << field(document.labels, vertex) << '\n';
  }
}

/// Whether our own reader, with no option, takes the text for this graph.
bool reads_back(const std::string& text, const Document& document) {
  try {
    const Document back = read(text);
    const auto is_same = [&](Edge one, Edge other) {
      return back.labels.text(one.u) == document.labels.text(other.u) &&
             back.labels.text(one.v) == document.labels.text(other.v);
    };
    return back.graph.vertex_count() == document.graph.vertex_count() && !document.graph.edges().empty() &&
           std::ranges::equal(back.graph.edges(), document.graph.edges(), is_same) && !contains(text, ",") &&
           !contains(text, ";") && !contains(text, "|");
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

bool needs_quotes(std::string_view id) {
  return id.empty() || id.find_first_of(" \t\r\n") != std::string_view::npos ||
         contains("\"'#%", id.substr(0, 1)) || id.starts_with("//") || id.starts_with("```");
}

void write_edge_list(Output& out, const Document& document, char delimiter) {
  const auto is_word = [&](Vertex vertex) { return !document.labels.is_integer(vertex); };
  const Order vertices = identity_order(static_cast<Vertex>(document.labels.size()));
  if (std::ranges::none_of(vertices, is_word)) return put_rows(out, document, delimiter, cell);
  // A first row of words could be taken for a header, so CSV and TSV get one.
  if (delimiter != ' ')
    return put_rows(out << "source" << delimiter << "target\n", document, delimiter, guarded_cell);
  std::ostringstream rows;
  Output draft(rows);
  put_rows(draft, document, ' ', word);
  draft.flush();
  const std::string text = std::move(rows).str();
  // igraph would take the mark for an edge, so it is there only if the ids could pass for something else.
  if (!reads_back(text, document)) out << blanks_mark << '\n';
  out << text;
}

void write_xy(Output& out, const Document& document, const Coordinates& coordinates) {
  for (Vertex vertex = 0; vertex < coordinates.size(); ++vertex)
    out << cell(document.labels, vertex) << ' ' << coordinates.x(vertex) << ' ' << coordinates.y(vertex)
        << '\n';
}

}  // namespace outerdraw::formats
