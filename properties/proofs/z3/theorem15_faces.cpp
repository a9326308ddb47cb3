// Theorem 15's five faces: they close, they are strictly convex, and the width and height
// properties carry over. Each is proved for a generic k and edge, and again, whole, for k up to 11.
//
// All five have one shape. From its lowest vertex, the left chain climbs along segments of height 1
// and rising widths: those of Σ, then those of the top edges. The right chain comes back from the
// apex along the same segments in the same order. One edge may join the first two segments.
#include "theorem15_region.hpp"

namespace outerdraw::proofs {
namespace {

using namespace reference;
using checkers::turn;

struct Case {
  FaceCase face;
  const char* name;
  int parity;
  int given;       ///< The segments in Σ; 0 for a top drawing.
  int special;     ///< Side edges that are no plain copy.
  int tops_taken;  ///< Top edges whose segments those take.
};
constexpr std::array<Case, 6> cases{{
    {FaceCase::top_even, "top, k even", 0, 0, 0, 0},
    {FaceCase::top_odd, "top, k odd", 1, 0, 1, 2},
    {FaceCase::side_even, "side, k even, one segment", 0, 1, 1, 0},
    {FaceCase::side_even, "side, k even, two segments", 0, 2, 1, 0},
    {FaceCase::side_odd_one, "side, k odd, one segment", 1, 1, 1, 1},
    {FaceCase::side_odd_two, "side, k odd, two segments", 1, 2, 2, 0},
}};

void prove_generic_indices(Prover& z, const Case& c) {
  const Term q = z.integer("q");
  const Term k = z.integer("k");
  const Term i = z.integer("i");
  const Term given = q >= 2 && k == 2 * q + c.parity;
  const Term tops = top_count(c.face, k);
  const Term first = first_copy(c.face, k);
  const auto copied = [&](const Term& edge) { return copied_edge(c.face, edge, k, Erratum::repaired); };
  // In a top drawing the last top edge is left over, and is σ.
  const Term last_needed = c.given == 0 ? tops - 1 : tops;
  z.prove(std::string(c.name) + ": closes, as the side edges take each segment once and in order", given,
          tops >= c.tops_taken && tops >= 1 && first == tops + 1 + c.special && first <= k &&
              copied(first) == c.tops_taken + 1 && copied(i + 1) == copied(i) + 1 &&
              copied(k - 1) == last_needed);
  if (c.face == FaceCase::side_odd_two)
    z.refute("the side-drawing index as printed", given,
             copied_edge(c.face, k - 1, k, Erratum::side_index) == last_needed);

  // A path to w in G_i enters it at its anchor, or at the other end of its edge and saves at most one step.
  const auto distance = [&](const Term& j) {
    return c.given == 0 ? z3::min(j - 1, k - j + 1) : z3::min(j, k - j);
  };
  const Term inner = z.integer("distance in G_i");
  const Term anchor = z3::ite(i <= tops, i, i + 1);
  const Term other_end = z3::ite(i <= tops, i + 1, i);
  const Term rows = z3::ite(i <= tops, c.given + i - 1, k - 1 - i + (c.given == 0 ? 1 : 0));
  z.prove(std::string(c.name) + ": the height property carries over", given && i >= 1 && i < k && inner >= 1,
          rows + 2 * inner <= 2 * z3::min(distance(anchor) + inner, distance(other_end) + inner - 1) &&
              rows <= 2 * distance(anchor));
}

/// What theorem15_regions.cpp assumes of a face and the regions of its edges.
Term facts_for_regions(const Region& parent, const std::vector<Region>& children, const Place& apex) {
  Term facts = parent.is_legal();
  for (auto child = children.begin(); child != children.end(); ++child) {
    facts = facts && child->is_legal() && is_child(parent, *child) && on_face(parent, child->lower) &&
            on_face(parent, child->upper) && climbs(*child, parent.lower, apex);
    for (auto later = child + 1; later != children.end(); ++later) {
      if (later->segments == 0) facts = facts && is_below(*child, *later);
      if (child->segments > 0)
        facts = facts && apex.x.ctx().bool_val(later->segments == 1) && is_below(*later, *child);
    }
  }
  return facts;
}

/// The product's walk around a face of k vertices, with every width and interval symbolic.
void prove_whole_face(Prover& z, const Case& c, std::int64_t k) {
  const auto s = [&](std::int64_t j) { return z.real("s" + std::to_string(j)); };
  const std::int64_t tops = top_count(c.face, k);
  const Region parent =
      c.given == 0 ? Region(z, "", 0, z.at(0, 0), {s(tops)}) : Region(z, "", c.given, z.at(0, 0));
  const std::optional<Sigma<Term>> sigma = c.given == 0 ? std::nullopt : std::optional(parent.widths);

  // The subgraphs share the parent's interval in order, and by induction each top drawing has T1.
  Term given = c.given == 0 ? parent.a >= 1 : parent.is_legal();
  std::vector<Place> u;
  std::vector<Region> children;
  const auto visit = [&](std::int64_t i, const Place& at, const std::optional<Sigma<Term>>& prescribed) {
    const std::string prefix = "edge " + std::to_string(i) + " ";
    const Region child =
        prescribed ? Region(z, prefix, prescribed->second ? 2 : 1, at - segment_of(*prescribed), *prescribed)
                   : Region(z, prefix, 0, at, {s(i)});
    given = given && (i == 1 ? child.a >= parent.a : child.a > children.back().b) &&
            within(child.a, child.b, parent.b);
    if (!prescribed) given = given && within(child.a, s(i), child.b);
    children.push_back(child);
    u.push_back(at);
  };
  const Place end = walk_face(sigma ? parent.upper : parent.lower, k, sigma, s, Erratum::repaired, visit);
  u.push_back(end);

  const std::string name = c.name + (", k = " + std::to_string(k));
  z.record(name + ": the product takes this case", case_of(sigma, k) == c.face);
  z.prove(name + ": closes with the right sigma", given, same(end, sigma ? parent.lower : parent.upper));
  z.prove(name + ": each Sigma_i is legal, and the regions lie as their proofs assume", given,
          facts_for_regions(parent, children, u[static_cast<std::size_t>(tops)]));
  Term convex = z.truth();
  for (std::size_t i = 0; i < u.size(); ++i) {
    for (std::size_t j = 2; j < u.size(); ++j)
      convex = convex && turn(u[i], u[(i + 1) % u.size()], u[(i + j) % u.size()]) < 0;
  }
  z.prove(name + ": strictly convex", given, convex);
}

/// An edge of the left chain; the right chain is the same turned by half. Left on paper: a sum of
/// g widths, each above or below a bound, is above or below g times that bound.
void prove_generic_convexity(Prover& z, const Sigma<Term>& edge) {
  const Place start = z.at(0, 0);
  const Place end = segment_of(edge);
  const Place w = z.place("w");
  const Term widest = edge.second.value_or(edge.first);
  const Term given = edge.first > 0 && (edge.second ? edge.first < widest : z.truth());
  const std::string name =
      edge.second ? "any face, an edge of two segments: " : "any face, an edge of one segment: ";
  // On each row the right chain is right of the left one, so these cover the vertices of both.
  z.prove(name + "a higher vertex is right of it",
          given && w.y > end.y && w.x - end.x > widest * (w.y - end.y), turn(start, end, w) < 0);
  z.prove(name + "a lower vertex is right of it", given && w.y < 0 && -w.x < edge.first * -w.y,
          turn(start, end, w) < 0);
  z.prove(name + "a vertex of the other chain on its rows is right of it",
          given && ((w.y == 0 && w.x > 0) || (w.y == end.y && w.x > end.x) ||
                    (w.y == 1 && end.y == 2 && w.x >= widest)),
          turn(start, end, w) < 0);
}

}  // namespace

void prove_theorem15_faces(Prover& z) {
  for (const Case& c : cases) {
    prove_generic_indices(z, c);
    for (std::int64_t k = 4 + c.parity; k <= 11; k += 2) prove_whole_face(z, c, k);
  }
  prove_generic_convexity(z, {z.real("z1")});
  prove_generic_convexity(z, {z.real("z1"), z.real("z2")});

  const Term a = z.real("a");
  const Term m = z.real("m");
  z.prove("an interval has m integers, and the next one follows it", m >= 1,
          interval_end(a, m) - a + 1 == m && next_interval_start(a, m) == interval_end(a, m) + 1);
  z.prove("base case: an a x 1 segment", a >= 1, same(unit_segment(a), {a, z.number(1)}));
  const Term b = z.real("b");
  const Term b_i = z.real("b_i");
  const Place anchor = z.place("anchor");
  const Term inner = z.real("inner distance");
  const Term distance = z.real("distance");
  z.prove("the width property follows from the height property's count",
          within(z.number(1), b_i, b) && inner >= 0 && anchor.x <= b * anchor.y &&
              anchor.y + 2 * inner <= 2 * distance,
          anchor.x + 2 * b_i * inner <= 2 * b * distance);
}

}  // namespace outerdraw::proofs
