#include "id_index.hpp"

#include <charconv>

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

std::optional<std::size_t> IdIndex::table_slot(Id id) const {
  std::size_t value = 0;
  const bool is_small =
      id.is_integer &&
      std::from_chars(id.text.data(), id.text.data() + id.text.size(), value).ec == std::errc{} &&
      value < table_limit_;
  return is_small ? std::optional(value) : std::nullopt;
}

Vertex IdIndex::find(Id id) const {
  if (const std::optional<std::size_t> slot = table_slot(id))
    return *slot < table_.size() ? table_[*slot] : none;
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
  if (const std::optional<std::size_t> slot = table_slot(id)) {
    if (table_.size() <= *slot) table_.resize(*slot + 1, none);
    table_[*slot] = vertex;
  } else {
    others_.insert(vertex);
  }
  return vertex;
}

}  // namespace outerdraw::formats
