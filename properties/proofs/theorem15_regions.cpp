// The regions of a face's subgraphs lie in the face's own and apart from each other. The regions are
// the checkers' T2 and S2, the segments are the construction's, and the subgraphs are generic: any
// one, or any two, of a face of any size. theorem15_faces.cpp describes the shape that all faces share.
#include "kernel.hpp"
#include "prover.hpp"
#include "regions.hpp"
#include "theorem15/faces.hpp"

namespace outerdraw::proofs {
namespace {

using namespace reference;
using checkers::turn;

/// A top drawing (no segments), or a side drawing with one or two segments in Σ.
struct Region {
  Region(Prover& z, const std::string& prefix, int segment_count, Place lower_end)
      : segments(segment_count),
        a(z.real(prefix + "a")),
        b(z.real(prefix + "b")),
        widths{z.real(prefix + "s"), segments == 2 ? std::optional(z.real(prefix + "z2")) : std::nullopt},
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
  Sigma<Term> widths;
  Place lower, upper;
};

/// The checkers' row-by-row form is the paper's: a region between two half-lines and σ.
void prove_definition(Prover& z, int segments) {
  const Region r(z, "", segments, z.at(0, 0));
  const Place p = z.place("p");
  const Place& u = segments == 0 ? r.lower : r.upper;
  const Place& v = segments == 0 ? r.upper : r.lower;
  const Term right_of_u = turn(u, u + Place{r.a, z.number(1)}, p) <= 0;
  const Term left_of_v = turn(v, v + Place{r.b, z.number(1)}, p) >= 0;
  const Term beyond_sigma = turn(u, v, p) >= 0;
  z.prove("the " + r.name() + " region is the paper's", r.is_legal(),
          r.contains(p) == (segments == 0 ? p.y >= 0 && right_of_u && (left_of_v || beyond_sigma)
                                          : right_of_u && left_of_v && beyond_sigma));
}

void prove_nesting(Prover& z, int segments) {
  const Region parent(z, "", segments, z.at(0, 0));
  const Place w = z.place("w");
  const Place& sigma = parent.upper;
  // A vertex of the face is right of the left chain's point on its row, and no segment is wider
  // than b or, in a top drawing, than σ.
  const Term on_face =
      segments == 0
          ? whole_from(w.y, z.number(0)) && within(parent.a * w.y, w.x, sigma.x * w.y)
          : w.x <= parent.b * w.y && (same(w, parent.lower) || (w.y == 1 && w.x >= parent.widest()) ||
                                      (w.y >= sigma.y && w.x - sigma.x >= parent.a * (w.y - sigma.y)));
  z.prove("the face of a " + parent.name() + " drawing is in its region", parent.is_legal() && on_face,
          parent.contains(w));

  const Place p = z.place("p");
  for (int child_segments = 0; child_segments <= 2; ++child_segments) {
    // Only a top edge starts at u; the side edges of a top drawing end at v or above.
    const Term row = segments == 0 && child_segments > 0 ? w.y >= 1 : w.y == 0 || w.y >= 1;
    const Region child(z, "child ", child_segments, w);
    z.prove("a " + child.name() + " region is inside its " + parent.name() + " parent's",
            parent.is_legal() && child.is_legal() && parent.a <= child.a && child.b <= parent.b && row &&
                parent.contains(child.lower) && parent.contains(child.upper) && child.contains(p),
            parent.contains(p));
  }
}

/// Two regions on one chain share at most the vertex that their edges share.
void prove_neighbours_apart(Prover& z) {
  const Place p = z.place("p");
  const Place gap = z.place("gap");  // The edges between the two.
  const Term is_gap = same(gap, z.at(0, 0)) || gap.y >= 1;
  const Region first(z, "first ", 0, z.at(0, 0));
  const Region later(z, "later ", 0, first.upper + gap);
  z.prove("two top regions are apart",
          first.is_legal() && later.is_legal() && first.b < later.a && is_gap &&
              (gap.y == 0 || gap.x > first.b * gap.y) && first.contains(p),
          z3::implies(later.contains(p), same(p, first.upper) && gap.y == 0));
  for (int segments = 1; segments <= 2; ++segments) {
    // Only the first side edge can have two segments, and it is the highest.
    const Region low(z, "low ", 1, z.at(0, 0));
    const Region high(z, "high ", segments, low.upper + gap);
    z.prove("a " + high.name() + " region and a later one are apart",
            low.is_legal() && high.is_legal() && high.b < low.a && is_gap && gap.x <= high.a * gap.y &&
                high.contains(p),
            z3::implies(low.contains(p), same(p, low.upper) && gap.y == 0));
  }
}

/// The diagonal from the lowest vertex to the apex, and then a half-line, run between the top regions and the
/// side regions.
void prove_chains_apart(Prover& z) {
  const Place p = z.place("p");
  const Place apex = z.at(0, 0);
  const Place lowest = z.place("lowest");
  const Place start = z.place("start");
  for (int segments = 0; segments <= 2; ++segments) {
    const Region r(z, "", segments, start);
    const auto is_own_side = [&](const Place& w) {
      const Term side = turn(lowest, apex, w);
      return same(w, lowest) || same(w, apex) || (segments == 0 ? side > 0 : side < 0);
    };
    // The segments from a top edge up to the apex are wider than its b; from a side edge, narrower than its
    // a.
    const Place rest = apex - r.upper;
    const Term climbs =
        same(rest, apex) || (rest.y >= 1 && (segments == 0 ? rest.x > r.b * rest.y : rest.x < r.a * rest.y));
    const Term given = r.is_legal() && lowest.y <= start.y && is_own_side(r.lower) && is_own_side(r.upper) &&
                       !(same(r.lower, lowest) && same(r.upper, apex)) && climbs && r.contains(p);
    z.prove("up to the apex, a " + r.name() + " region keeps to its side of the diagonal", given && p.y <= 0,
            is_own_side(p));
    z.prove("above the apex, a " + r.name() + " region keeps to its side of its own slope", given && p.y > 0,
            segments == 0 ? p.x <= r.b * p.y : p.x >= r.a * p.y);
  }
}

}  // namespace

void prove_theorem15_regions(Prover& z) {
  for (int segments = 0; segments <= 2; ++segments) {
    prove_definition(z, segments);
    prove_nesting(z, segments);
  }
  prove_neighbours_apart(z);
  prove_chains_apart(z);
}

}  // namespace outerdraw::proofs
