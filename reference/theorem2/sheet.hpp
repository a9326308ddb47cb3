// The paper's operations on drawings: translate, rotate, place side by side.
#pragma once

#include "reference/theorem2/formulas.hpp"

namespace outerdraw::reference {

/// A drawing of the vertices first..last. It holds its two ends itself, since neighbouring
/// drawings place them too; the points between are on the sheet.
struct Sketch {
  Vertex first;
  Vertex last;
  Point u;
  Point v;
  Point low;  ///< The bounding box.
  Point high;

  static Sketch of_vertex(Vertex vertex, Point at) { return {vertex, vertex, at, at, at, at}; }

  /// Grows the box to hold the point.
  void include(Point p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
};

/// Property 1: u moves away from v, along the line through both, and nothing else moves. The drawing
/// stays internally convex if it has P2-faces, which the printed property omits (see docs/errata.md).
inline Sketch with_u_shifted(Sketch sketch, Point place) {
  sketch.u = place;
  sketch.include(place);
  return sketch;
}

/// Moving a sketch costs its size. That is O(n log n) in all: a vertex moves at most twice for each
/// recursive call around it, and Theorem 3 shrinks the calls geometrically.
class Sheet {
 public:
  explicit Sheet(Vertex vertex_count) : points_(vertex_count) {}

  template <class Motion>
  Sketch moved(const Sketch& sketch, const Motion& motion) {
    for (Vertex w = sketch.first + 1; w < sketch.last; ++w) points_[w] = motion(points_[w]);
    Sketch result = Sketch::of_vertex(sketch.first, motion(sketch.low));
    result.include(motion(sketch.high));
    return {sketch.first, sketch.last, motion(sketch.u), motion(sketch.v), result.low, result.high};
  }

  /// Translates so that the point `from` lands on `to`.
  Sketch translated(const Sketch& sketch, Point from, Point to) {
    return moved(sketch, [=](Point p) { return Point{p.x - from.x + to.x, p.y - from.y + to.y}; });
  }

  /// The union of two sketches that follow each other. If they share a vertex, they agree on its place.
  Sketch joined(Sketch before, const Sketch& after) {
    if (before.last == after.first && before.v != after.u)
      throw std::logic_error("two drawings place the vertex that they share differently");
    points_[before.last] = before.v;
    points_[after.first] = after.u;
    before.last = after.last;
    before.v = after.v;
    before.include(after.low);
    before.include(after.high);
    return before;
  }

  /// Side by side: `next` moves so that the vertex it shares with `row` has one place.
  Sketch followed_by(const Sketch& row, const Sketch& next) {
    return joined(row, translated(next, next.u, row.v));
  }
  Sketch preceded_by(const Sketch& row, const Sketch& next) {
    return joined(translated(next, next.v, row.u), row);
  }

  /// Adds the vertex before the sketch at u, and the one after it at v.
  Sketch enclosed(const Sketch& row, Point u, Point v) {
    return joined(joined(Sketch::of_vertex(row.first - 1, u), row), Sketch::of_vertex(row.last + 1, v));
  }

  /// The points by position. Those of the sketch are valid until the next operation.
  const std::vector<Point>& points(const Sketch& sketch) {
    points_[sketch.first] = sketch.u;
    points_[sketch.last] = sketch.v;
    return points_;
  }

 private:
  std::vector<Point> points_;
};

}  // namespace outerdraw::reference
