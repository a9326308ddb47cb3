#include "id_index.hpp"

#include "text.hpp"

namespace outerdraw::formats {

Id Id::untyped(std::string_view text) { return {text, is_plain_integer(text)}; }

IdIndex::IdIndex(const Document& graph) : IdIndex(2 * std::size_t{graph.graph.vertex_count()}) {
  for (Vertex vertex = 0; vertex < graph.graph.vertex_count(); ++vertex) {
    if (intern({graph.labels.text(vertex), graph.labels.is_integer(vertex)}) != vertex) {
      throw InputError("two vertices have the id " + name(graph.labels, vertex));
    }
  }
}

std::uint32_t IdIndex::table_slot(Id id) const {
  if (!id.is_integer || id.text.size() > 9 || id.text.front() == '-') return none;
  std::uint32_t value = 0;
  for (const char digit : id.text) value = 10 * value + static_cast<std::uint32_t>(digit - '0');
  return value < table_limit_ ? value : none;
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
