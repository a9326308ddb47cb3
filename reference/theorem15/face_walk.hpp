// Carries out a construction of faces.hpp: it places u_1, ..., u_k.
#pragma once

#include "reference/theorem15/faces.hpp"

namespace outerdraw::reference {

template <class Number, class Widths, class Visit>
struct FaceWalk {
  BasicPoint<Number> at;
  std::int64_t k;
  const std::optional<Sigma<Number>>& sigma;
  const Widths& top_width;
  const Visit& visit;
  std::int64_t tops = 0;

  /// Only the misprinted index asks for the segment of a side edge, and then for the first one's.
  [[nodiscard]] Number s(std::int64_t j) const { return j > tops && sigma ? sigma->first : top_width(j); }

  void tops_to(std::int64_t last) {
    while (tops < last) {
      visit(++tops, at, std::optional<Sigma<Number>>());
      const BasicPoint<Number> up = unit_segment(s(tops));
      at = {at.x + up.x, at.y + up.y};
    }
  }
  void side(std::int64_t i, const Sigma<Number>& sigma_i) {
    visit(i, at, std::optional(sigma_i));
    const BasicPoint<Number> down = segment_of(sigma_i);
    at = {at.x - down.x, at.y - down.y};
  }
  template <class Copied>
  void copies_from(std::int64_t first, const Copied& copied) {
    for (std::int64_t i = first; i < k; ++i) side(i, {s(copied(i))});
  }
};

/// Walks around a face from u_1 = `start`. For i = 1, ..., k-1 it calls visit(i, u_i, Σ_i), with no Σ_i
/// for a top drawing, and it returns u_k. `s(j)` is the width of top edge j.
template <class Number, class Widths, class Visit>
BasicPoint<Number> walk_face(BasicPoint<Number> start, std::int64_t k,
                             const std::optional<Sigma<Number>>& sigma, const Widths& s, Erratum as_printed,
                             const Visit& visit) {
  FaceWalk<Number, Widths, Visit> face{std::move(start), k, sigma, s, visit};
  construct(case_of(sigma, k), face, k, sigma, as_printed);
  return face.at;
}

}  // namespace outerdraw::reference
