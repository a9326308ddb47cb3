// What an embedding asks of a drawing, in the terms of the search. Vertices go by their positions in the
// order.
#pragma once

#include "reference/outerplane/circle.hpp"

namespace outerdraw::reference {

enum class FaceShape : std::uint8_t { any, convex, strict };

/// A cycle, counter-clockwise. Where a side has a crossing, it runs through the point of that crossing.
struct BoundedFace {
  std::vector<Vertex> corners{};
  std::vector<std::uint32_t> crossing_of_side{};  ///< Only for faces of any shape; `none` on an edge.
};

struct Demands {
  /// Edges may cross only if the shape is `any`.
  Demands(const CircleGraph& circle, FaceShape face_shape);

  /// The grid points that a face with so many corners has inside it at least, where no vertex can be.
  [[nodiscard]] std::uint32_t points_inside(std::size_t corners) const;
  /// No drawing has fewer grid points in its box.
  [[nodiscard]] std::int64_t least_area() const;
  /// False if a box of this size is too narrow for the edges, or for the largest face.
  [[nodiscard]] bool may_fit(std::int64_t width, std::int64_t height) const;

  Vertex size;
  FaceShape shape;
  Buckets<Vertex> neighbours;  ///< Counter-clockwise.
  std::vector<BoundedFace> faces{};
  /// The four ends of two edges that cross, which must form a strictly convex polygon.
  std::vector<std::array<Vertex, 4>> crossings{};
  /// By vertex: its connected component, and whether that stays connected without it.
  std::vector<Vertex> component{};
  std::vector<bool> is_cut_vertex{};

 private:
  void find_faces(const CircleGraph& circle);
  void find_cut_vertices(const CircleGraph& circle);

  std::int64_t most_strict_corners_ = 0;
  bool fits_on_a_line_ = true;
};

}  // namespace outerdraw::reference
