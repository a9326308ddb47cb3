// What Coq cannot see of Theorem 15: the product's own walk around each of the five faces, for any widths,
// and the checkers' regions. The indices are proved for a generic k, and the whole face for k up to 11.
#include "checkers/kernel.hpp"
#include "checkers/regions.hpp"
#include "proofs/z3/prover.hpp"
#include "reference/theorem15/face_walk.hpp"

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
  int given;  ///< The segments in Σ; 0 for a top drawing.
};
constexpr std::array<Case, 6> cases{{
    {FaceCase::top_even, "top, k even", 0, 0},
    {FaceCase::top_odd, "top, k odd", 1, 0},
    {FaceCase::side_even, "side, k even, one segment", 0, 1},
    {FaceCase::side_even, "side, k even, two segments", 0, 2},
    {FaceCase::side_odd_one, "side, k odd, one segment", 1, 1},
    {FaceCase::side_odd_two, "side, k odd, two segments", 1, 2},
}};

/// Follows the indices of a construction for any k.
struct Indices {
  Indices(Prover& z, const Case& c, Erratum as_printed)
      : k(z.integer("k")), i(z.integer("i")), tops(k), next(k), last_copied(k), are_in_order(z.truth()) {
    const std::optional<Term> second = c.given == 2 ? std::optional(z.integer("z2")) : std::nullopt;
    construct(c.face, *this, k,
              c.given == 0 ? std::nullopt : std::optional(Sigma<Term>{z.integer("z1"), second}), as_printed);
  }

  void tops_to(const Term& last) { tops = last, next = last + 1; }
  Term s(int j) {
    are_in_order = are_in_order && i.ctx().bool_val(j == ++taken) && tops >= j;
    return i;
  }
  void side(const Term& edge, const Sigma<Term>& /*sigma*/) {
    are_in_order = are_in_order && edge == next;
    next = next + 1;
  }
  template <class Copied>
  void copies_from(const Term& first, const Copied& copied) {
    are_in_order = are_in_order && tops >= 1 && first == next && first <= k && copied(first) == taken + 1 &&
                   copied(i + 1) == copied(i) + 1;
    last_copied = copied(k - 1);
  }

  Term k, i, tops, next, last_copied, are_in_order;
  int taken = 0;  ///< The top edges whose segments go into the Σ of an edge that is no plain copy.
};

void prove_generic_indices(Prover& z, const Case& c) {
  const Term q = z.integer("q");
  const Indices repaired(z, c, Erratum::repaired);
  const Term given = q >= 2 && repaired.k == 2 * q + c.parity;
  // In a top drawing the last top edge is left over, and is σ.
  const Term last_needed = c.given == 0 ? repaired.tops - 1 : repaired.tops;
  z.prove(std::string(c.name) + ": closes, as the side edges take each segment once and in order", given,
          repaired.are_in_order && repaired.last_copied == last_needed);
  if (c.face == FaceCase::side_odd_two)
    z.refute("the side-drawing index as printed", given,
             Indices(z, c, Erratum::side_index).last_copied == last_needed);
}

/// The product's walk around a face of k vertices, with every width and interval symbolic.
void prove_whole_face(Prover& z, const Case& c, std::int64_t k) {
  const auto s = [&](std::int64_t j) { return z.real("s" + std::to_string(j)); };
  const Region parent =
      c.given == 0 ? Region(z, "", 0, z.at(0, 0), {s((k + 1) / 2)}) : Region(z, "", c.given, z.at(0, 0));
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
