// The regions of a face's subgraphs lie in the face's own and apart from each other. The regions are
// the checkers' T2 and S2, the segments are the construction's, and the subgraphs are generic: any
// one, or any two, of a face of any size. theorem15_faces.cpp describes the shape that all faces share.
#include "theorem15_region.hpp"

namespace outerdraw::proofs {
namespace {

using checkers::turn;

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
  z.prove("the face of a " + parent.name() + " drawing is in its region",
          parent.is_legal() && on_face(parent, w), parent.contains(w));

  const Place p = z.place("p");
  for (int child_segments = 0; child_segments <= 2; ++child_segments) {
    const Region child(z, "child ", child_segments, w);
    z.prove("a " + child.name() + " region is inside its " + parent.name() + " parent's",
            parent.is_legal() && child.is_legal() && is_child(parent, child) &&
                parent.contains(child.lower) && parent.contains(child.upper) && child.contains(p),
            parent.contains(p));
  }
}

/// Two regions on one chain share at most the vertex that their edges share.
void prove_neighbours_apart(Prover& z) {
  const Place p = z.place("p");
  const Place gap = z.place("gap");  // The edges between the two.
  for (int segments = 0; segments <= 2; ++segments) {
    // Only the first side edge can have two segments, and it is the highest.
    const Region low(z, "low ", std::min(segments, 1), z.at(0, 0));
    const Region high(z, "high ", segments, low.upper + gap);
    z.prove("a " + high.name() + " region and a lower one on its chain are apart",
            low.is_legal() && high.is_legal() && is_below(low, high) && high.contains(p),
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
    const Term given = r.is_legal() && climbs(r, lowest, apex) && r.contains(p);
    z.prove("up to the apex, a " + r.name() + " region keeps to its side of the diagonal", given && p.y <= 0,
            is_own_side(r, lowest, apex, p));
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
