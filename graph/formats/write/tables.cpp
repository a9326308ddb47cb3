// Edge lists and `id x y` lines.
#include <algorithm>

#include "formats/read/table.hpp"
#include "writers.hpp"

namespace outerdraw::formats {
namespace {

std::string field(const Labels& labels, Vertex vertex) {
  std::string id = labels.text(vertex);
  const auto is_plain = [](char c) {
    return c == '_' || c == '.' || c == ':' || (c >= '0' && c <= '9') ||
           ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  };
  if (labels.is_integer(vertex) || (!id.empty() && std::ranges::all_of(id, is_plain))) return id;
  std::string quoted = "\"";
  for (const char c : id) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

}  // namespace

void write_edge_list(Output& out, const Document& document, char delimiter) {
  const Labels& labels = document.labels;
  for (Vertex vertex = 0; vertex < labels.size(); ++vertex) {
    if (labels.is_integer(vertex)) continue;
    out << Table::no_header_mark << '\n';  // A first row of words could be taken for a header.
    break;
  }
  std::vector<bool> has_edge(document.graph.vertex_count());
  for (const auto [u, v] : document.graph.edges()) {
    out << field(labels, u) << delimiter << field(labels, v) << '\n';
    has_edge[u] = has_edge[v] = true;
  }
  for (Vertex vertex = 0; vertex < has_edge.size(); ++vertex) {
    if (!has_edge[vertex]) out << field(labels, vertex) << '\n';
  }
}

void write_xy(Output& out, const Document& document, const Coordinates& coordinates) {
  for (Vertex vertex = 0; vertex < coordinates.size(); ++vertex) {
    out << field(document.labels, vertex) << ' ' << coordinates.x(vertex) << ' ' << coordinates.y(vertex)
        << '\n';
  }
}

}  // namespace outerdraw::formats
