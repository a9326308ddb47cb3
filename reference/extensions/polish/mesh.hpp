// What a drawing of a connected graph must keep while its vertices move.
//
// Why that suffices: every corner of a face turns left or goes straight on, and the outer cycle of each block
// is a simple polygon. Counting angles then shows that each face winds once, and that the faces at a vertex
// do not overlap, so the block is drawn without a crossing. The outer edges of different blocks do not meet,
// and they keep their order around each cut vertex. So no block is inside another.
#pragma once

#include "reference/outerplane/circle.hpp"

namespace outerdraw::reference {

/// The path from `before` over `at` to `after` must turn left, or may go straight on unless it is strict.
struct Corner {
  Vertex before;
  Vertex at;
  Vertex after;
  bool is_strict;

  [[nodiscard]] bool holds(const std::vector<Point>& points) const {
    const Point a = points[before], b = points[at], c = points[after];
    const std::int64_t turn = (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
    return turn > 0 || (turn == 0 && !is_strict && (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) > 0);
  }
};

/// The corners of the inner faces, and the boundary of the outer one. With crossings these are the outer
/// frame's, which is planar. Vertices go by their positions in the order.
struct Mesh {
  /// With crossings, only the 4-cycles around them are strict.
  Mesh(const CircleGraph& circle, bool is_strict, bool has_crossings);

  /// The coordinates are below 2^30.
  [[nodiscard]] bool has_convex_faces(const std::vector<Point>& points) const;

  /// An edge of the outer face, as seen from one of its ends.
  struct Spoke {
    Vertex to;
    std::uint32_t edge;
  };
  std::vector<Edge> boundary;  ///< The edges of the outer face.
  Buckets<Vertex> neighbours;
  Buckets<Corner> corners;  ///< By vertex: the corners that its move can spoil.
  Buckets<Spoke> spokes;    ///< A vertex's edges of the boundary, counter-clockwise.

 private:
  struct Parts;
  Mesh(const CircleGraph& circle, Parts parts);
};

}  // namespace outerdraw::reference
