// Lemma 9: a strictly convex cycle v_1, ..., v_h with v_1 = (0, 0) and v_2 = (x2, 1).
// The formulas are templates that the proofs instantiate too.
#pragma once

#include <algorithm>
#include <outerdraw/graph.hpp>

namespace outerdraw::reference {

/// v_j, for 1 <= j <= h-1.
template <class Number>
BasicPoint<Number> slanted_vertex(const Number& x2, const Number& j) {
  return {x2 * (j - 1) + (j - 2) * (j - 1) / 2, j - 1};
}

/// v_h, by I.2, relative to the origin v_1.
template <class Number>
BasicPoint<Number> slanted_last_vertex(const BasicPoint<Number>& v2, const Number& h) {
  return {v2.x + h - 2, v2.y};
}

/// I.4, corrected: in a small face v_h is further right than v_{h-1}.
template <class Number>
Number slanted_width(const BasicPoint<Number>& v2, const Number& h) {
  using std::max;
  return max(slanted_vertex<Number>(v2.x, h - 1).x, slanted_last_vertex(v2, h).x) + 1;
}

/// v_1, ..., v_h.
inline std::vector<Point> draw_slanted_face(Point v2, std::int64_t h) {
  std::vector<Point> face;
  face.reserve(static_cast<std::size_t>(h));
  for (std::int64_t j = 1; j < h; ++j) face.push_back(slanted_vertex(v2.x, j));
  face.push_back(slanted_last_vertex(v2, h));
  return face;
}

}  // namespace outerdraw::reference
