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

/// How many of the edges (u_i, u_{i+1}) get top drawings.
template <class Index>
Index top_count(FaceCase face, const Index& k) {
  if (face == FaceCase::top_even) return k / 2;
  if (face == FaceCase::top_odd) return (k + 1) / 2;
  if (face == FaceCase::side_even) return k / 2 - 1;
  if (face == FaceCase::side_odd_one) return (k - 1) / 2;
  return (k - 3) / 2;
}

/// The first edge that simply copies a top edge.
template <class Index>
Index first_copy(FaceCase face, const Index& k) {
  if (face == FaceCase::top_even || face == FaceCase::side_even) return k / 2 + 1;
  if (face == FaceCase::top_odd) return (k + 5) / 2;
  return (k + 3) / 2;
}

/// The top edge that edge i copies.
template <class Index>
Index copied_edge(FaceCase face, const Index& i, const Index& k, Erratum as_printed) {
  if (face == FaceCase::top_even || face == FaceCase::side_even) return i - k / 2;
  // Erratum side-index: two edges come between the top edges and their copies, not one.
  if (face == FaceCase::side_odd_two && as_printed != Erratum::side_index) return i - (k + 1) / 2;
  return i - (k - 1) / 2;
}

/// Σ_i for a side edge. `s(j)` is the width of edge j, and `sigma` is the face's own Σ.
template <class Number, class Widths>
Sigma<Number> side_sigma(FaceCase face, std::int64_t i, std::int64_t k, const Sigma<Number>& sigma,
                         const Widths& s, Erratum as_printed) {
  if (i >= first_copy(face, k)) return {s(copied_edge(face, i, k, as_printed))};
  if (face == FaceCase::top_odd) return {s(1), s(2)};
  if (face == FaceCase::side_odd_one) return {sigma.first, s(1)};
  if (face == FaceCase::side_even) {
    // Erratum side-sigma: Σ is passed on whole. σ alone may have height 2, and an odd face further
    // down then joins it to a segment of height 1, where the text allows two rows and not three.
    if (as_printed == Erratum::side_sigma && sigma.second) return {segment_of(sigma).x, std::nullopt, true};
    return sigma;
  }
  return {i == top_count(face, k) + 1 ? sigma.first : sigma.second.value_or(sigma.first)};
}

/// Walks around a face from u_1 = `start`. For i = 1, ..., k-1 it calls visit(i, u_i, Σ_i), with no Σ_i
/// for a top drawing, and it returns u_k. `s(j)` is the width of top edge j.
template <class Number, class Widths, class Visit>
BasicPoint<Number> walk_face(BasicPoint<Number> start, std::int64_t k,
                             const std::optional<Sigma<Number>>& sigma, const Widths& s, Erratum as_printed,
                             const Visit& visit) {
  const FaceCase face = case_of(sigma, k);
  const std::int64_t tops = top_count(face, k);
  const Sigma<Number> own = sigma.value_or(Sigma<Number>{s(tops)});
  // Only the misprinted index asks for the segment of a side edge, and then for the first one's.
  const auto width = [&](std::int64_t j) { return j <= tops ? s(j) : own.first; };
  BasicPoint<Number> at = std::move(start);
  for (std::int64_t i = 1; i <= tops; ++i) {
    visit(i, at, std::optional<Sigma<Number>>());
    const BasicPoint<Number> up = unit_segment<Number>(s(i));
    at = {at.x + up.x, at.y + up.y};
  }
  for (std::int64_t i = tops + 1; i < k; ++i) {
    const Sigma<Number> prescribed = side_sigma(face, i, k, own, width, as_printed);
    visit(i, at, std::optional(prescribed));
    const BasicPoint<Number> down = segment_of(prescribed);
    at = {at.x - down.x, at.y - down.y};
  }
  return at;
}

}  // namespace outerdraw::reference
