// What a file says of the geometry, whatever its format.
#pragma once

#include "graph/formats/read/parsers.hpp"

namespace outerdraw::formats {

/// Collects coordinates. A fault in them is kept and not thrown, since only `check` needs them.
class Placement {
 public:
  explicit Placement(const Input& input) : input_(input) {}

  /// x, y, and any further coordinates, which must be the same for all vertices.
  void place(Vertex vertex, const std::vector<std::string_view>& point, std::size_t offset);
  /// A field of the node that is being read; a list comes item by item. The value must last until
  /// place_node().
  void node_field(std::string_view name, std::string_view value);
  void place_node(Vertex vertex, std::size_t offset);
  /// A value anywhere inside an edge, under its innermost name. Points there are bends, which get a note.
  void edge_field(std::string_view name, std::string_view value, std::size_t offset);
  void end_edge() { last_number_.clear(); }
  /// From here on, y is negated: the program that wrote it draws downwards.
  void point_y_down(std::size_t offset);
  /// Records the first reason why the coordinates cannot be used.
  void spoil(std::size_t offset, const std::string& why);
  [[nodiscard]] bool has(Vertex vertex) const { return vertex < placed_.size() && placed_[vertex]; }
  /// Gives the document its coordinates or their problem; neither if there were none at all.
  void finish(Document& document);

  std::vector<std::string> unread_fields;

 private:
  const Input& input_;
  Coordinates coordinates_;
  std::vector<bool> placed_;
  std::string problem_;
  std::array<std::optional<std::string_view>, 3> axes_;
  std::vector<std::string_view> listed_;
  std::string depth_;
  std::string last_number_;  ///< The name of the edge's last field, if that was a number.
  std::optional<std::size_t> first_bend_;
  bool is_y_down_ = false;
};

}  // namespace outerdraw::formats
