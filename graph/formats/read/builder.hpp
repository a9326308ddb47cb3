// Collects what a parser finds, and makes a Document of it.
#pragma once

#include "graph/formats/id_index.hpp"
#include "graph/formats/read/placement.hpp"

namespace outerdraw::formats {

/// The simple graph with these edges. Notes how many loops and repeats were dropped.
Graph simplified(const Input& input, std::size_t vertex_count, std::vector<Edge> edges);

inline void require_few_edges(std::size_t count, std::size_t offset) {
  if (count > max_edges)
    throw ParseError(offset, "more edges than the limit of " + std::to_string(max_edges));
}
/// As simplified(), with the ids 1 to n.
Document numbered_from_one(const Input& input, Vertex vertex_count, std::vector<Edge> edges);
/// Whether each arc is there as often as its reverse.
bool is_symmetric(std::vector<Edge> arcs);
/// Throws if the word is no number of vertices within the limit.
Vertex stated_vertex_count(std::string_view word, std::size_t offset);
void require_stated_count(std::uint64_t stated, std::size_t found, std::string_view what, std::size_t offset);

/// Two vertices whose ids are equal as numbers, or as text once it is normalised and trimmed.
std::optional<Edge> find_twin_ids(const IdIndex& index);

/// Numbers the ids, and collects the edges and coordinates. An offset is the byte at which an error would
/// point.
class Builder {
 public:
  explicit Builder(const Input& input) : input_(input), index_(input.text.size()), placement_(input) {}

  /// A vertex that an edge or a parameter refers to.
  Vertex mention(Id id, std::size_t offset);
  /// A vertex in a list of vertices, where each stands once. Returns its place in that list.
  Vertex declare(Id id, std::size_t offset);
  void connect(Id u, Id v, std::size_t offset);
  /// For a node without an id, which goes by its index, as in d3.
  Vertex declare_unnamed(std::size_t offset);
  /// For the coordinates, of vertices in the numbers that declare() returns.
  Placement& placement() { return placement_; }
  /// What pictures show for the vertex that declare() returned.
  void show_as(Vertex vertex, std::string_view label);

  /// Makes the document. `parts` brings its order and parameters, in the numbers that mention() returns.
  Document finish(bool requires_declarations, Document parts = {});
  /// As finish(), for lists of neighbours in those numbers. An edge that is listed at both ends is no repeat.
  Document finish_with_arcs(std::vector<Edge> arcs);

 private:
  static constexpr std::size_t batch_size = 64;

  Vertex intern(Id id, std::size_t offset);
  void look_up_waiting();
  void renumber(Document& parts, Labels& labels);

  const Input& input_;
  IdIndex index_;
  std::vector<Edge> edges_;
  /// The offsets of the last edges, whose ends are still slots of the index's array. Looking up
  /// many at once lets their cache misses overlap.
  std::vector<std::size_t> waiting_;
  std::vector<std::uint32_t> first_offset_;
  std::vector<Vertex> declared_;
  std::vector<bool> is_declared_;
  std::vector<std::pair<Vertex, std::string>> shown_;
  Placement placement_;
  bool has_unnamed_ = false;
};

}  // namespace outerdraw::formats
