#include "id_index.hpp"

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

Vertex IdIndex::intern(Id id) {
  if (const Vertex known = find(id); known != none) return known;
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
