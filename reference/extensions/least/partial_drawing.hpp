// Some vertices placed in a box, and for each of the others the points that are left to it. A point is taken
// from a vertex only if no drawing that extends this one has it there. Once all are placed, the drawing is
// right.
#pragma once

#include "reference/extensions/least/large_faces.hpp"

namespace outerdraw::reference {

template <std::size_t Words>
class PartialDrawing {
 public:
  using Set = Cells<Words>;

  PartialDrawing(const Demands& demands, const SmallGrid<Words>& grid);

  /// Returns false if no drawing extends this one. Either way, take_back() undoes it.
  bool place(Vertex x, Cell cell);
  void take_back();

  [[nodiscard]] Vertex placed_count() const { return static_cast<Vertex>(placed_.size()); }
  /// `none` if it is not placed.
  [[nodiscard]] Cell cell_of(Vertex v) const { return at_[v]; }
  [[nodiscard]] const Set& choices(Vertex v) const { return choices_[placed_.size() * n_ + v]; }
  /// It has a placed neighbour.
  [[nodiscard]] bool is_attached(Vertex v) const { return attachments_[v] > 0; }
  /// So far, in steps of about a look at a table.
  [[nodiscard]] std::int64_t work() const { return work_; }
  /// The vertex that was left without a choice by the last failure, if one was.
  [[nodiscard]] Vertex starved() const { return starved_; }

 private:
  /// A polygon that must be convex: a face, or the ends of a crossing, whose inside others may enter.
  struct Ring {
    std::vector<Vertex> corners;
    bool is_strict;
    bool is_face;
  };
  struct Level {
    Set free;   ///< Neither a vertex, nor on an edge, nor known to be inside a face.
    Set taken;  ///< By vertices.
    std::size_t edges;
  };
  struct Touch {
    Vertex vertex;
    std::uint32_t place;
    Set parity;
    std::int32_t surplus = 0;  ///< Of free points, in the region from here to the next one.
  };

  Set& choices_of(Vertex v) { return choices_[placed_.size() * n_ + v]; }
  [[nodiscard]] bool is_placed(Vertex v) const { return at_[v] != none; }
  [[nodiscard]] bool cross(Edge one, Edge other) const {
    return !demands_.crossings.empty() &&
           (one.v - one.u > other.u - one.u) != (one.v - one.u > other.v - one.u) && one.u != other.u &&
           one.u != other.v && one.v != other.u && one.v != other.v;
  }
  void hide_behind(Vertex x, std::size_t first_edge);
  void look_from(Vertex x);
  bool keep_rotation(Vertex v);
  bool keep_convex(const Ring& ring, Vertex x);
  [[nodiscard]] Set above_half(Vertex v, std::uint32_t crossing) const;
  bool keep_empty(const BoundedFace& face);
  bool share_out_regions();
  bool has_enough_points();
  bool leaves_choices();

  const Demands& demands_;
  const SmallGrid<Words>& grid_;
  Vertex n_;
  std::vector<Ring> rings_{};
  std::vector<std::vector<std::uint32_t>> rings_at_;
  std::vector<std::vector<std::uint32_t>> loose_faces_at_;  ///< Of any shape, by the vertices that fix them.

  std::vector<Cell> at_;
  std::vector<std::uint32_t> attachments_;
  std::vector<Vertex> placed_{};
  std::vector<Edge> edges_{};
  std::vector<Level> levels_;
  std::vector<Set> choices_;
  /// For the vertices that placed edges join to the first one: above(), along such a path.
  std::vector<std::optional<Set>> parity_;
  std::int64_t work_ = 0;
  LargeFaces<Words> large_faces_;
  Vertex starved_ = none;

  std::vector<Vertex> some_vertices_{};
  std::vector<Touch> touches_{};
  std::vector<std::int64_t> wanted_{};
  std::vector<Set> region_;
  std::vector<std::uint32_t> touch_before_;  ///< By vertex; `none` if it is in no region.
};

}  // namespace outerdraw::reference
