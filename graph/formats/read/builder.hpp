// Collects what a parser finds, and makes a Document of it.
#pragma once

#include "formats/id_index.hpp"
#include "parsers.hpp"

namespace outerdraw::formats {

/// The simple graph with these edges. Notes how many loops and repeats were dropped.
Graph simplified(const Input& input, std::size_t vertex_count, std::vector<Edge> edges);

/// Coordinates as they arrive. Bad or missing ones matter only to those who need coordinates.
class Placement {
 public:
  explicit Placement(const Input& input) : input_(input) {}
  void place(Vertex vertex, std::string_view x, std::string_view y, std::size_t offset);
  void spoil(std::size_t offset, const std::string& why);
  [[nodiscard]] bool has(Vertex vertex) const { return vertex < placed_.size() && placed_[vertex]; }
  /// Gives the document its coordinates or their problem; neither if there were none at all.
  void finish(Document& document);

 private:
  const Input& input_;
  Coordinates coordinates_;
  std::vector<bool> placed_;
  std::string problem_;
};

/// Offsets say where in the input something stands.
class Builder {
 public:
  explicit Builder(const Input& input) : input_(input), index_(input.text.size()), placement_(input) {}

  /// A vertex that an edge or a parameter refers to.
  Vertex mention(Id id, std::size_t offset);
  /// A vertex in a list of vertices, where each stands once. Returns its place in that list.
  Vertex declare(Id id, std::size_t offset);
  void connect(Id u, Id v, std::size_t offset);
  /// Takes the numbers that declare() returns.
  Placement& placement() { return placement_; }
  /// Notes, once, that edges have bends.
  void ignore_bends(std::size_t offset);

  /// `parts` has the order and the parameters, in the numbers that mention() returns.
  Document finish(bool requires_declarations, Document parts = {});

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
  Placement placement_;
  bool has_bends_ = false;
};

}  // namespace outerdraw::formats
