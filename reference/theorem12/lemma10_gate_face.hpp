// Lemma 10: a strictly convex cycle v_1, ..., v_h that starts as in Lemma 9 and has the gate
// (v_i, v_{i+1}) upright on its right. It is two slanted faces, C_1 and the mirror image of C_2.
#pragma once

#include "reference/theorem12/lemma9_slanted_face.hpp"

namespace outerdraw::reference {

/// In the drawing of C_2, v_h is here.
inline constexpr Point start_of_c2{1, 1};

/// 1 + M, where M is the largest x in the drawings of C_1 and C_2. Lemma 9's width also covers a C_2 of two
/// vertices.
template <class Number>
Number gate_column(const BasicPoint<Number>& v2, const BasicPoint<Number>& v_h, const Number& i,
                   const Number& h) {
  using std::max;
  return max(slanted_width(v2, i), slanted_width<Number>(v_h, h - i + 1));
}

template <class Number>
BasicPoint<Number> mirrored(const BasicPoint<Number>& p) {
  return {p.x, -p.y};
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
  // Lemma 9 draws C_1 = (v_1, v_2, ..., v_i) and C_2 = (v_1, v_h, v_{h-1}, ..., v_{i+1}).
  std::vector<Point> c1 = draw_slanted_face(v2, i);
  std::vector<Point> c2 = draw_slanted_face(start_of_c2, h - i + 1);
  // Property 2 shifts v_i to the right, and v_{i+1} to the right and down.
  const auto [v_i, v_i_plus_1] = gate_at(v2, gate_column(v2, start_of_c2, i, h));
  c1.back() = v_i;
  c2.back() = v_i_plus_1;
  // The mirror image of C_2 joins C_1 in v_1.
  std::transform(c2.rbegin(), c2.rend() - 1, std::back_inserter(c1), mirrored<std::int64_t>);
  return c1;
}

}  // namespace outerdraw::reference
