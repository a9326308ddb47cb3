// Lists that refer to a graph already read: its coordinates, or some of its vertices.
#include <fmt/core.h>

#include <algorithm>

#include "builder.hpp"
#include "formats/text.hpp"
#include "table.hpp"

namespace outerdraw {
namespace {

using namespace formats;

std::string unknown_id(std::string_view id) { return "the graph has no vertex " + quoted_for_message(id); }

Vertex known_vertex(const IdIndex& index, std::string_view id, std::size_t offset) {
  const Vertex vertex = index.find_typed(id);
  if (vertex == none) throw ParseError(offset, unknown_id(id));
  return vertex;
}

}  // namespace

void read_coordinates(std::string_view text, Document& graph, const ReadOptions& options) {
  const Input input{text, options};
  const IdIndex index(graph);
  Placement placement(input);
  try {
    bool is_first = true;
    for (Table table(text, delimiter_of(input, 1)); table.next(); is_first = false) {
      const std::vector<std::string_view>& fields = table.fields();
      if (is_first && index.find_typed(fields[0]) == none && !is_numeric(fields.back()))
        continue;  // A header.
      if (fields.size() != 3)
        throw ParseError(table.offset(), fmt::format("expected `id x y`, found {} field(s)", fields.size()));
      const Vertex vertex = known_vertex(index, fields[0], table.offset());
      if (placement.has(vertex))
        throw ParseError(table.offset(), "vertex " + name(graph.labels, vertex) + " is placed twice");
      placement.place(vertex, fields[1], fields[2], table.offset());
    }
  } catch (const ParseError& error) {
    throw input.located(error);
  }
  graph.coordinates.reset();
  graph.coordinates_problem = options.name + ": no vertex has coordinates";
  placement.finish(graph);
}

std::vector<Vertex> read_vertices(std::string_view text, const Document& graph, const ReadOptions& options) {
  const IdIndex index(graph);
  std::vector<Vertex> vertices;
  try {
    for (Table table(text, ' ', ",;"); table.next();) {
      for (const std::string_view id : table.fields())
        vertices.push_back(known_vertex(index, id, table.offset()));
    }
  } catch (const ParseError& error) {
    throw Input{text, options}.located(error);
  }
  return vertices;
}

std::vector<Vertex> vertices_named(const std::vector<std::string>& ids, const Document& graph) {
  const IdIndex index(graph);
  std::vector<Vertex> vertices;
  for (const std::string& id : ids) {
    vertices.push_back(index.find_typed(id));
    if (vertices.back() == none) throw InputError(unknown_id(id));
  }
  return vertices;
}

Order order_of_ids(const Document& graph) {
  Order order = identity_order(graph.graph.vertex_count());
  const Labels& labels = graph.labels;
  if (labels.size() < order.size()) return order;
  std::ranges::stable_sort(order, [&](Vertex one, Vertex other) {
    const std::string_view a = labels.view(one);
    const std::string_view b = labels.view(other);
    if (is_plain_integer(a) != is_plain_integer(b)) return is_plain_integer(a);
    if (!is_plain_integer(a)) return a < b;
    if (a.starts_with('-') != b.starts_with('-')) return a.starts_with('-');
    return a.starts_with('-') ? std::pair(b.size(), b) < std::pair(a.size(), a)
                              : std::pair(a.size(), a) < std::pair(b.size(), b);
  });
  return order;
}

}  // namespace outerdraw
