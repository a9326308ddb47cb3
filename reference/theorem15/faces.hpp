// Theorem 15's five constructions of a face u_1, ..., u_k, as templates that the proofs instantiate
// too. The first edges are top drawings and climb to the right; the others are side drawings, and
// come back down along segments that each construction prescribes.
#pragma once

#include <outerdraw/draw.hpp>

namespace outerdraw::reference {

/// The paper's Σ: one or two segments of height 1, by their widths.
template <class Number>
struct Sigma {
  Number first;
  std::optional<Number> second{};
  /// Only under erratum side-sigma: a lone segment of height 2, which the definition of Σ excludes.
  bool is_tall = false;
};

/// The top drawing of a lone edge, and any other segment of height 1.
template <class Number>
BasicPoint<Number> unit_segment(const Number& width) {
  return {width, 0 * width + 1};
}

/// The segment σ that Σ stands for.
template <class Number>
BasicPoint<Number> segment_of(const Sigma<Number>& sigma) {
  const BasicPoint<Number> first = unit_segment(sigma.first);
  if (!sigma.second) return sigma.is_tall ? BasicPoint<Number>{first.x, first.y + first.y} : first;
  const BasicPoint<Number> second = unit_segment(*sigma.second);
  return {first.x + second.x, first.y + second.y};
}

/// The interval [a, b] of a subgraph with m edges, and the start of its next sibling's.
template <class Number>
Number interval_end(const Number& a, const Number& m) {
  return a + m - 1;
}
template <class Number>
Number next_interval_start(const Number& a, const Number& m) {
  return a + m;
}

enum class FaceCase : std::uint8_t { top_even, top_odd, side_even, side_odd_one, side_odd_two };

/// The construction for a face of k vertices, in a side drawing if there is a Σ and else in a top drawing.
template <class Number>
FaceCase case_of(const std::optional<Sigma<Number>>& sigma, std::int64_t k) {
  if (!sigma) return k % 2 == 0 ? FaceCase::top_even : FaceCase::top_odd;
  if (k % 2 == 0) return FaceCase::side_even;
  return sigma->second ? FaceCase::side_odd_two : FaceCase::side_odd_one;
}

// The five constructions. Each draws G_1, ..., G_{k-1} in turn, and starts each where the last one ended:
//
//   face.tops_to(j)            top drawings of G_1, ..., G_j; the edge of G_i is an s_i x 1 segment σ_i
//   face.side(i, Σ_i)          a side drawing of G_i
//   face.copies_from(j, f)     side drawings of G_j, ..., G_{k-1}, where Σ_i has only σ_f(i)

template <class Face, class Index>
void top_drawing_for_even_k(Face& face, const Index& k) {
  face.tops_to(k / 2);
  face.copies_from(k / 2 + 1, [&](const Index& i) { return i - k / 2; });
}

template <class Face, class Index>
void top_drawing_for_odd_k(Face& face, const Index& k) {
  face.tops_to((k + 1) / 2);
  face.side((k + 3) / 2, {face.s(1), face.s(2)});
  face.copies_from((k + 5) / 2, [&](const Index& i) { return i - (k - 1) / 2; });
}

template <class Face, class Index, class Number>
void side_drawing_for_even_k(Face& face, const Index& k, const Sigma<Number>& sigma, Erratum as_printed) {
  face.tops_to(k / 2 - 1);
  // Erratum side-sigma: Σ is passed on whole. σ alone may have height 2, and an odd face further
  // down then joins it to a segment of height 1, where the text allows two rows and not three.
  const bool is_joined = as_printed == Erratum::side_sigma && sigma.second;
  face.side(k / 2, is_joined ? Sigma<Number>{segment_of(sigma).x, std::nullopt, true} : sigma);
  face.copies_from(k / 2 + 1, [&](const Index& i) { return i - k / 2; });
}

/// Σ has one segment, of the width s.
template <class Face, class Index, class Number>
void side_drawing_for_odd_k(Face& face, const Index& k, const Number& s) {
  face.tops_to((k - 1) / 2);
  face.side((k + 1) / 2, {s, face.s(1)});
  face.copies_from((k + 3) / 2, [&](const Index& i) { return i - (k - 1) / 2; });
}

/// Σ has two segments, of the widths z1 and z2.
template <class Face, class Index, class Number>
void side_drawing_for_odd_k(Face& face, const Index& k, const Number& z1, const Number& z2,
                            Erratum as_printed) {
  face.tops_to((k - 3) / 2);
  face.side((k - 1) / 2, {z1});
  face.side((k + 1) / 2, {z2});
  // Erratum side-index: two edges come between the top edges and their copies, not one.
  const Index before = as_printed == Erratum::side_index ? (k - 1) / 2 : (k + 1) / 2;
  face.copies_from((k + 3) / 2, [&](const Index& i) { return i - before; });
}

/// Runs the construction of this case. `sigma` is the face's own Σ, which a top drawing lacks.
template <class Face, class Index, class Number>
void construct(FaceCase which, Face& face, const Index& k, const std::optional<Sigma<Number>>& sigma,
               Erratum as_printed) {
  if (!sigma)
    return which == FaceCase::top_even ? top_drawing_for_even_k(face, k) : top_drawing_for_odd_k(face, k);
  if (which == FaceCase::side_even) return side_drawing_for_even_k(face, k, *sigma, as_printed);
  if (!sigma->second) return side_drawing_for_odd_k(face, k, sigma->first);
  side_drawing_for_odd_k(face, k, sigma->first, *sigma->second, as_printed);
}

}  // namespace outerdraw::reference
