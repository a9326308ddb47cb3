#include "graph/formats/read/builder.hpp"

namespace outerdraw::formats {

std::string Input::place(std::size_t offset) const {
  const auto lines = static_cast<std::size_t>(std::ranges::count(text.substr(0, offset), '\n'));
  return fmt::format("{}:{}", options.name, first_line + lines);
}

void Input::note(std::size_t offset, const std::string& message) const {
  if (options.note) options.note(place(offset) + ": " + message);
}

void Input::require_shallow(std::size_t depth, std::size_t offset) {
  if (depth > max_nesting) throw ParseError(offset, "nesting exceeds the limit of {} levels", max_nesting);
}

Graph simplified(const Input& input, std::size_t vertex_count, std::vector<Edge> edges) {
  const std::size_t given = edges.size();
  require_few_edges(given, 0);
  const auto loops =
      static_cast<std::size_t>(std::ranges::count_if(edges, [](Edge edge) { return edge.u == edge.v; }));
  Graph graph(vertex_count, std::move(edges));
  if (const std::size_t dropped = given - graph.edges().size(); dropped > 0) {
    input.note(
        0, fmt::format("dropped {} loop(s) and {} repeated edge(s) from this graph", loops, dropped - loops));
  }
  return graph;
}

Document numbered_from_one(const Input& input, Vertex vertex_count, std::vector<Edge> edges) {
  Document document{simplified(input, vertex_count, std::move(edges))};
  for (Vertex vertex = 0; vertex < vertex_count; ++vertex)
    document.labels.push_back(std::to_string(vertex + 1), true);
  return document;
}

bool is_symmetric(std::vector<Edge> arcs) {
  std::vector<Edge> reversed = arcs;
  for (Edge& arc : reversed) std::swap(arc.u, arc.v);
  std::ranges::sort(arcs);
  std::ranges::sort(reversed);
  return arcs == reversed;
}

Vertex stated_vertex_count(std::string_view word, std::size_t offset) {
  const std::uint64_t count = whole_number(word).value_or(UINT64_MAX);
  if (count > max_vertices)
    throw ParseError(offset, "{} is no number of vertices within the limit of {}", quoted_for_message(word),
                     max_vertices);
  return static_cast<Vertex>(count);
}

void require_stated_count(std::uint64_t stated, std::size_t found, std::string_view what,
                          std::size_t offset) {
  if (stated != found) throw ParseError(offset, "{} {} are stated here, but {} follow", stated, what, found);
}

Vertex Builder::mention(Id id, std::size_t offset) {
  look_up_waiting();
  return intern(id, offset);
}

void Builder::look_up_waiting() {
  if (waiting_.empty()) return;
  const std::span<Edge> slots = std::span(edges_).last(waiting_.size());
  std::array<Edge, batch_size> known;
  std::ranges::transform(slots, known.begin(),
                         [&](Edge edge) { return Edge{index_.in_table(edge.u), index_.in_table(edge.v)}; });
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const auto vertex = [&](Vertex found, std::uint32_t slot) {
      return found != none ? found : intern({std::to_string(slot), true}, waiting_[i]);
    };
    slots[i] = {vertex(known[i].u, slots[i].u), vertex(known[i].v, slots[i].v)};
  }
  waiting_.clear();
}

Vertex Builder::intern(Id id, std::size_t offset) {
  const Vertex vertex = index_.intern(id);
  if (vertex < first_offset_.size()) return vertex;
  if (vertex >= max_vertices)
    throw ParseError(offset, "more than {} vertices, which is the limit", max_vertices);
  if (!id.is_integer && first_invalid_utf8(id.text) != std::string_view::npos)
    throw ParseError(offset, "an id is not valid Unicode");
  first_offset_.push_back(static_cast<std::uint32_t>(offset));
  is_declared_.push_back(false);
  return vertex;
}

Vertex Builder::declare(Id id, std::size_t offset) {
  const Vertex vertex = mention(id, offset);
  if (is_declared_[vertex])
    throw ParseError(offset, "two nodes have the id " + name(index_.labels(), vertex));
  is_declared_[vertex] = true;
  declared_.push_back(vertex);
  return static_cast<Vertex>(declared_.size() - 1);
}

Vertex Builder::declare_unnamed(std::size_t offset) {
  has_unnamed_ = true;
  return declare({std::to_string(declared_.size()), true}, offset);
}

void Builder::connect(Id u, Id v, std::size_t offset) {
  require_few_edges(edges_.size() + 1, offset);
  placement_.end_edge();
  const Edge slots{index_.table_slot(u), index_.table_slot(v)};
  if (slots.u == none || slots.v == none) return edges_.push_back({mention(u, offset), mention(v, offset)});
  edges_.push_back(slots);
  waiting_.push_back(offset);
  if (waiting_.size() == batch_size) look_up_waiting();
}

void Builder::show_as(Vertex vertex, std::string_view label) {
  if (!trimmed(label).empty()) shown_.emplace_back(vertex, trimmed(label));
}

/// Vertices go by their declarations, even if an edge named them earlier.
void Builder::renumber(Document& parts, Labels& labels) {
  const std::vector<Vertex> number = positions(declared_, static_cast<Vertex>(declared_.size()));
  const auto renumber_edge = [&](Edge& edge) { edge = {number[edge.u], number[edge.v]}; };
  std::ranges::for_each(edges_, renumber_edge);
  if (parts.order) std::ranges::for_each(*parts.order, [&](Vertex& vertex) { vertex = number[vertex]; });
  if (parts.parameters.root) renumber_edge(*parts.parameters.root);
  if (parts.parameters.gates) std::ranges::for_each(*parts.parameters.gates, renumber_edge);
  Labels sorted;
  for (const Vertex vertex : declared_) sorted.push_back(labels.view(vertex), labels.is_integer(vertex));
  labels = std::move(sorted);
}

Document Builder::finish_with_arcs(std::vector<Edge> arcs) {
  if (is_symmetric(arcs)) std::erase_if(arcs, [](Edge arc) { return arc.u > arc.v; });
  edges_ = std::move(arcs);
  return finish(false);
}

Document Builder::finish(bool requires_declarations, Document parts) {
  look_up_waiting();
  if (const std::optional<Edge> twins = has_unnamed_ ? std::nullopt : find_twin_ids(index_)) {
    input_.note(
        first_offset_[std::max(twins->u, twins->v)],
        fmt::format(
            "{} and {} are two vertices, though they differ only in type, in the spelling of a number, in "
            "blanks or in Unicode normalisation; write them alike if they are one",
            name(index_.labels(), twins->u), name(index_.labels(), twins->v)));
  }
  parts.labels = std::move(index_).release();
  if (requires_declarations) {
    const auto unknown = static_cast<Vertex>(std::find(is_declared_.begin(), is_declared_.end(), false) -
                                             is_declared_.begin());
    if (unknown < is_declared_.size()) {
      ParseError error(
          first_offset_[unknown], "no node has the id {}{}", name(parts.labels, unknown),
          has_unnamed_ ? R"(, and one has no "id")" + found_instead(placement_.unread_fields) : "");
      error.code = InputError::Code::undeclared_vertex;
      throw ParseError(error);
    }
    if (!std::ranges::is_sorted(declared_)) renumber(parts, parts.labels);
  }
  for (auto& [vertex, label] : shown_) parts.labels.show_as(vertex, std::move(label));
  parts.graph = simplified(input_, first_offset_.size(), std::move(edges_));
  placement_.finish(parts);
  return parts;
}

}  // namespace outerdraw::formats
