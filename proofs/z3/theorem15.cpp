// What Coq cannot see of Theorem 15: the product's own walk around each of the five faces, for any widths,
// and the checkers' regions. The indices are proved for a generic k, and the whole face for k up to 11.
#include "checkers/kernel.hpp"
#include "checkers/regions.hpp"
#include "proofs/z3/prover.hpp"
#include "reference/theorem15/faces.hpp"

namespace outerdraw::proofs {
namespace {

using namespace reference;
using checkers::turn;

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
  Term legal = parent.is_legal();
  for (const Region& child : children) legal = legal && child.is_legal();
  z.prove(name + ": each Sigma_i is legal", given, legal);
  Term convex = z.truth();
  for (std::size_t i = 0; i < u.size(); ++i) {
    for (std::size_t j = 2; j < u.size(); ++j)
      convex = convex && turn(u[i], u[(i + 1) % u.size()], u[(i + j) % u.size()]) < 0;
  }
  z.prove(name + ": strictly convex", given, convex);
}

}  // namespace

void prove_theorem15(Prover& z) {
  for (const Case& c : cases) {
    prove_generic_indices(z, c);
    for (std::int64_t k = 4 + c.parity; k <= 11; k += 2) prove_whole_face(z, c, k);
  }
  for (int segments = 0; segments <= 2; ++segments) prove_definition(z, segments);

  const Term a = z.real("a");
  const Term m = z.real("m");
  z.prove("an interval has m integers, and the next one follows it", m >= 1,
          interval_end(a, m) - a + 1 == m && next_interval_start(a, m) == interval_end(a, m) + 1);
  z.prove("base case: an a x 1 segment", a >= 1, same(unit_segment(a), {a, z.number(1)}));
}

}  // namespace outerdraw::proofs
