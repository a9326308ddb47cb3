#include "graph/formats/id_index.hpp"

#include <outerdraw/formats.hpp>

namespace outerdraw::formats {

IdIndex::IdIndex(const Document& graph) : IdIndex(2 * std::size_t{graph.graph.vertex_count()}) {
  for (Vertex vertex = 0; vertex < graph.graph.vertex_count(); ++vertex) {
    if (intern({graph.labels.text(vertex), graph.labels.is_integer(vertex)}) != vertex) {
      throw InputError("two vertices have the id " + name(graph.labels, vertex));
    }
  }
}

Vertex IdIndex::find(Id id) const {
  if (const std::uint32_t slot = table_slot(id); slot != none) return in_table(slot);
  const auto found = others_.find(id);
  return found == others_.end() ? none : *found;
}

Vertex IdIndex::find_typed(std::string_view text) const {
  const Vertex vertex = find(Id::untyped(text));
  return vertex != none ? vertex : find({text, false});
}

Vertex IdIndex::known(std::string_view text) const {
  if (const Vertex vertex = find_typed(text); vertex != none) return vertex;
  std::vector<std::string> ids;
  for (Vertex v = 0; v < labels_.size() && v < 3; ++v) ids.push_back(labels_.text(v));
  throw InputError("the graph has no vertex " + quoted_for_message(text) + found_instead(ids));
}

Vertex IdIndex::intern(Id id) {
  if (const Vertex old = find(id); old != none) return old;
  const auto vertex = static_cast<Vertex>(labels_.size());
  labels_.push_back(id.text, id.is_integer);
  if (const std::uint32_t slot = table_slot(id); slot != none) {
    if (table_.size() <= slot) table_.resize(std::size_t{slot} + 1, none);
    table_[slot] = vertex;
  } else {
    others_.insert(vertex);
  }
  return vertex;
}

}  // namespace outerdraw::formats

namespace outerdraw {

std::vector<Vertex> vertices_named(const std::vector<std::string>& ids, const Document& graph) {
  const formats::IdIndex index(graph);
  std::vector<Vertex> vertices;
  for (const std::string& id : ids) vertices.push_back(index.known(id));
  return vertices;
}

Order order_of_ids(const Document& graph) {
  using formats::is_plain_integer;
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
