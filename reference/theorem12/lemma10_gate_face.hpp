// Lemma 10: a strictly convex cycle v_1, ..., v_h that starts as in Lemma 9 and has the gate
// (v_i, v_{i+1}) upright on its right. It is two slanted faces, C_1 and the mirror image of C_2.
#pragma once

#include "reference/theorem12/lemma9_slanted_face.hpp"

namespace outerdraw::reference {

/// The second vertex of C_2, before mirroring. It is on the row of v_2.
template <class Number>
BasicPoint<Number> lower_start(const BasicPoint<Number>& v2) {
  return {v2.y, v2.y};
}

/// The paper's 1 + M. Lemma 9's width also covers a C_2 of two vertices.
template <class Number>
Number gate_column(const BasicPoint<Number>& v2, const Number& i, const Number& h) {
  using std::max;
  return max(slanted_width(v2, i), slanted_width<Number>(lower_start(v2), h - i + 1));
}

/// v_j, for i+2 <= j <= h: C_2 runs backwards from v_1.
template <class Number>
BasicPoint<Number> lower_vertex(const BasicPoint<Number>& v2, const Number& j, const Number& h) {
  const BasicPoint<Number> upright = slanted_vertex<Number>(lower_start(v2).x, h - j + 2);
  return {upright.x, -upright.y};
}

/// v_i and v_{i+1}, which Properties 2 and 3 move to a column.
template <class Number>
std::array<BasicPoint<Number>, 2> gate_at(const BasicPoint<Number>& v2, const Number& column) {
  return {{{column, v2.y}, {column, v2.y - 1}}};
}

/// Lemma 11's flip around y = 1/2.
template <class Number>
BasicPoint<Number> flipped(const BasicPoint<Number>& p) {
  return {p.x, 1 - p.y};
}

/// v_1, ..., v_h.
inline std::vector<Point> draw_gate_face(Point v2, std::int64_t i, std::int64_t h) {
  std::vector<Point> face = draw_slanted_face(v2, i);
  const auto [upper, lower] = gate_at(v2, gate_column(v2, i, h));
  face.back() = upper;
  face.push_back(lower);
  for (std::int64_t j = i + 2; j <= h; ++j) face.push_back(lower_vertex(v2, j, h));
  return face;
}

}  // namespace outerdraw::reference
