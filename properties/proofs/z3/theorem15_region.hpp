// The region of a subgraph in Theorem 15, and what the proofs about regions need to know of a face.
// theorem15_regions.cpp assumes these facts of a face of any size; theorem15_faces.cpp derives them
// from the product's walk, for faces of up to 11 vertices.
#pragma once

#include "kernel.hpp"
#include "prover.hpp"
#include "regions.hpp"
#include "theorem15/faces.hpp"

namespace outerdraw::proofs {

/// A top drawing (no segments), or a side drawing with one or two segments in Σ.
struct Region {
  Region(Prover& z, const std::string& prefix, int segment_count, Place lower_end)
      : Region(z, prefix, segment_count, std::move(lower_end),
               {z.real(prefix + "s"),
                segment_count == 2 ? std::optional(z.real(prefix + "z2")) : std::nullopt}) {}
  Region(Prover& z, const std::string& prefix, int segment_count, Place lower_end,
         reference::Sigma<Term> given)
      : segments(segment_count),
        a(z.real(prefix + "a")),
        b(z.real(prefix + "b")),
        widths(std::move(given)),
        lower(std::move(lower_end)),
        upper(lower + segment_of(widths)) {}

  [[nodiscard]] Term is_legal() const {
    const Term slopes = a >= 1 && a <= b;
    if (segments == 0) return slopes && within(a, widths.first, b);
    return slopes && widths.first > 0 && widest() < a && (segments == 2 ? widths.first < widest() : slopes);
  }
  [[nodiscard]] Term widest() const { return widths.second.value_or(widths.first); }
  [[nodiscard]] Term contains(const Place& p) const {
    return segments == 0 ? checkers::in_top_region(p - lower, segment_of(widths), a, b)
                         : checkers::in_side_region(p - lower, segment_of(widths), a, b);
  }
  [[nodiscard]] std::string name() const {
    return std::array{"top", "side (one segment)", "side (two segments)"}.at(
        static_cast<std::size_t>(segments));
  }

  int segments;
  Term a, b;
  reference::Sigma<Term> widths;
  Place lower, upper;
};

/// For a parent whose lower end is the origin. A vertex of the face is right of the left chain's point
/// on its row, and no segment is wider than b or, in a top drawing, than σ.
inline Term on_face(const Region& parent, const Place& w) {
  const Place& sigma = parent.upper;
  if (parent.segments == 0)
    return whole_from(w.y, parent.lower.y) && within(parent.a * w.y, w.x, sigma.x * w.y);
  return w.x <= parent.b * w.y && (same(w, parent.lower) || (w.y == 1 && w.x >= parent.widest()) ||
                                   (w.y >= sigma.y && w.x - sigma.x >= parent.a * (w.y - sigma.y)));
}

/// Only a top edge starts at u; the side edges of a top drawing end at v or above.
inline Term is_child(const Region& parent, const Region& child) {
  const Term& row = child.lower.y;
  return parent.a <= child.a && child.b <= parent.b &&
         (parent.segments == 0 && child.segments > 0 ? row >= 1 : row == 0 || row >= 1);
}

/// Two regions on one chain. The edges between them are wider than the lower one's b on the left chain, and
/// no wider than the higher one's a on the right chain.
inline Term is_below(const Region& low, const Region& high) {
  const Place gap = high.lower - low.upper;
  return ((gap.x == 0 && gap.y == 0) || gap.y >= 1) &&
         (low.segments == 0 ? low.b < high.a && (gap.y == 0 || gap.x > low.b * gap.y)
                            : high.b < low.a && gap.x <= high.a * gap.y);
}

/// Top edges are left of the diagonal from the face's lowest vertex to its apex, and side edges right of it.
inline Term is_own_side(const Region& r, const Place& lowest, const Place& apex, const Place& w) {
  const Term side = checkers::turn(lowest, apex, w);
  return same(w, lowest) || same(w, apex) || (r.segments == 0 ? side > 0 : side < 0);
}

/// The segments from a top edge up to the apex are wider than its b; from a side edge, narrower than its a.
inline Term climbs(const Region& r, const Place& lowest, const Place& apex) {
  const Place rest = apex - r.upper;
  return lowest.y <= r.lower.y && is_own_side(r, lowest, apex, r.lower) &&
         is_own_side(r, lowest, apex, r.upper) && !(same(r.lower, lowest) && same(r.upper, apex)) &&
         (same(r.upper, apex) ||
          (rest.y >= 1 && (r.segments == 0 ? rest.x > r.b * rest.y : rest.x < r.a * rest.y)));
}

}  // namespace outerdraw::proofs
