// A small drawing, as its definitions see it: by all pairs, with no sweep and no walk around a face.
//
// Two points are in one face if and only if no cycle separates them. A cycle encloses a point if and only if
// a ray from that point crosses it an odd number of times. So a face is known by the cycles of a basis that
// enclose it.
#pragma once

#include <bitset>

#include "graph/exact.hpp"

namespace outerdraw::properties {

class PlainPlane {
 public:
  static constexpr std::size_t most_edges = 100;
  using Cycles = std::bitset<2 * most_edges>;

  /// The angle at a vertex from one edge counter-clockwise to the next; or all around a lone vertex.
  struct Angle {
    Vertex at;
    Vertex from;  ///< The neighbours, or `none`.
    Vertex to;
    int bend;     ///< 1 below 180°, 0 at 180°, and -1 above.
    Cycles face;  ///< None encloses the outer face.
  };

  PlainPlane(const Graph& graph, const Coordinates& coordinates);

  [[nodiscard]] const BasicPoint<Rational>& at(Vertex v) const { return points_[v]; }
  /// 1 if c is left of the line from a to b, -1 if it is right of it, and else 0.
  [[nodiscard]] int side(Vertex a, Vertex b, Vertex c) const;
  [[nodiscard]] bool cross(Edge e, Edge f) const;

  /// No vertex is on another or inside an edge, and no edge is crossed twice. All that follows needs this.
  bool is_1_planar();
  bool is_planar() { return is_1_planar() && points_.size() == n_; }
  const std::vector<Angle>& angles();
  /// The same number for the vertices of one component, and the cycles that lie in it.
  [[nodiscard]] Vertex component_of(Vertex v) const { return component_[v]; }
  [[nodiscard]] Cycles cycles_of(Vertex component) const;

 private:
  [[nodiscard]] bool is_inside(Vertex v, Edge edge) const;
  bool cut_at_crossings();
  void find_forest();
  [[nodiscard]] Cycles enclosing(Vertex v, Vertex towards) const;
  [[nodiscard]] Vertex next_around(Vertex v, Vertex w, const std::vector<Vertex>& around) const;

  const Graph& graph_;
  Vertex n_;
  std::vector<Point> small_;                  ///< The same points, where they are machine integers.
  std::vector<BasicPoint<Rational>> points_;  ///< Of the vertices, and then of the crossings.
  std::optional<bool> is_1_planar_;
  std::vector<Edge> pieces_;   ///< The edges, cut at the crossings.
  std::vector<Edge> forest_;   ///< Each from a vertex that was reached before.
  std::vector<Edge> closers_;  ///< The other pieces. Each closes one cycle of the basis.
  std::vector<Vertex> component_;
  std::vector<Angle> angles_;
};

}  // namespace outerdraw::properties
