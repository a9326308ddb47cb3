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

std::string rows_of_words(const Document& document) {
  std::ostringstream rows;
  Output out(rows);
  put_rows(out, document, ' ', word);
  out.flush();
  return std::move(rows).str();
}

/// Whether our own reader, with no option, takes these rows for the graph that they were written from.
bool reads_back(const std::string& rows) {
  if (rows.find_first_of(",;|") != std::string::npos) return false;
  try {
    const Document back = read(rows);
    return !back.graph.edges().empty() && rows_of_words(back) == rows;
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
  const std::string rows = rows_of_words(document);
  // igraph would take the mark for an edge, so it is there only if the ids could pass for something else.
  if (!reads_back(rows)) out << blanks_mark << '\n';
  out << rows;
}

void write_xy(Output& out, const Document& document, const Coordinates& coordinates) {
  for (Vertex vertex = 0; vertex < coordinates.size(); ++vertex)
    out << cell(document.labels, vertex) << ' ' << coordinates.x(vertex) << ' ' << coordinates.y(vertex)
        << '\n';
}

}  // namespace outerdraw::formats
