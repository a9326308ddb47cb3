// A second statement of every verdict of check(), straight from docs/checkers.md. It shares no code with
// checkers/.
#pragma once

#include <outerdraw/check.hpp>

#include "properties/oracles/plain_plane.hpp"

namespace outerdraw::properties {

class PlainVerdicts {
 public:
  /// All pairs and all triples are tried, so the drawing must be small.
  static bool takes(const Document& drawing) {
    return drawing.coordinates && drawing.graph.vertex_count() <= 48 &&
           drawing.graph.edges().size() <= PlainPlane::most_edges;
  }
  explicit PlainVerdicts(const Document& drawing);

  /// Nothing if the drawing lacks a parameter of the property, or has one that is not legal.
  std::optional<bool> holds(Property property, bool allow_mirror = false);

 private:
  // plain_faces.cpp
  bool has_all_outside();
  bool is_convex(bool is_strict, bool with_outer_face);
  bool keeps_order(const std::vector<Vertex>& place);
  bool has_root_faces_below(Edge root);
  std::int64_t largest_face();

  // plain_verdicts.cpp
  [[nodiscard]] std::optional<Edge> root_for(Property property) const;
  [[nodiscard]] bool is_separated(Property property, Edge root) const;
  [[nodiscard]] std::optional<bool> is_block(Property property) const;
  [[nodiscard]] std::optional<bool> is_in_wedge(Property property, Edge root) const;

  // plain_sizes.cpp
  [[nodiscard]] bool is_on_grid() const;
  [[nodiscard]] Rational extent(Rational BasicPoint<Rational>::* axis) const;
  [[nodiscard]] bool fills_lines(Rational BasicPoint<Rational>::* axis) const;
  [[nodiscard]] bool is_within_lemma4() const;
  [[nodiscard]] bool is_within_recurrence(Edge root) const;
  [[nodiscard]] std::vector<std::vector<std::int64_t>> distances() const;
  std::optional<bool> is_within_area();

  template <class Test>
  [[nodiscard]] bool for_all_vertices(const Test& test) const {
    for (Vertex w = 0; w < n_; ++w) {
      if (!test(w)) return false;
    }
    return true;
  }
  [[nodiscard]] bool is_edge(Vertex u, Vertex v) const {
    return std::ranges::any_of(edges_, [&](Edge edge) { return edge == Edge{u, v} || edge == Edge{v, u}; });
  }
  [[nodiscard]] const BasicPoint<Rational>& at(Vertex v) const { return plane_.at(v); }

  const Document& drawing_;
  const Vertex n_;
  const std::vector<Edge>& edges_;
  PlainPlane plane_;
  std::vector<Vertex> place_;  ///< In the order, if there is one.
};

/// Whether the ends of the two edges alternate around the circle.
inline bool alternate(Edge e, Edge f, const std::vector<Vertex>& place) {
  const auto is_under = [&](Vertex v) { return (place[e.u] < place[v]) != (place[e.v] < place[v]); };
  return e.u != f.u && e.u != f.v && e.v != f.u && e.v != f.v && is_under(f.u) != is_under(f.v);
}

}  // namespace outerdraw::properties
