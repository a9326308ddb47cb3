// The checkers' predicates agree with their definitions, and cannot overflow on machine integers.
#include "checkers/kernel.hpp"

#include "checkers/regions.hpp"
#include "proofs/z3/prover.hpp"

namespace outerdraw::proofs {
namespace {

using namespace checkers;

/// Stands in for a signed integer of `bits` bits whose absolute value is at most `bound`. Each
/// operation appends to `fits` that its result is in range. What a comparison says does not matter.
struct Magnitude {
  Term bound;
  int bits;
  z3::expr_vector* fits;

  [[nodiscard]] Magnitude result(const Term& new_bound, const Magnitude& other) const {
    Term limit = bound.ctx().real_val(1);
    for (int i = 1; i < bits; ++i) limit = (2 * limit).simplify();
    fits->push_back(bound.ctx().bool_val(bits == other.bits) && new_bound < limit);
    return {new_bound, bits, fits};
  }
  [[nodiscard]] Magnitude widened(int new_bits) const { return {bound, new_bits, fits}; }

  friend Magnitude widen(const Magnitude& m) { return m.widened(128); }
  friend Magnitude operator-(const Magnitude& m) { return m.result(m.bound, m); }
  friend Magnitude operator+(const Magnitude& m, const Magnitude& n) {
    return m.result(m.bound + n.bound, n);
  }
  friend Magnitude operator-(const Magnitude& m, const Magnitude& n) { return m + n; }
  friend Magnitude operator*(const Magnitude& m, const Magnitude& n) {
    return m.result(m.bound * n.bound, n);
  }
  friend Term operator<=(const Magnitude& m, const Magnitude& n) { return m.bound <= n.bound; }
  friend Term operator>=(const Magnitude& m, const Magnitude& n) { return n <= m; }
  friend Term operator<(const Magnitude& m, int /*zero*/) { return m.bound > 0; }
  friend Term operator>(const Magnitude& m, int /*zero*/) { return m.bound > 0; }
  friend Term operator>=(const Magnitude& m, int /*zero*/) { return m.bound > 0; }
  friend Term operator==(const Magnitude& m, int /*zero*/) { return m.bound > 0; }
};

/// That nothing overflows in any predicate, if no coordinate exceeds `largest`.
Term all_fit(Prover& z, const Term& largest) {
  z3::expr_vector fits(largest.ctx());
  const Magnitude coordinate{largest, 64, &fits};
  const BasicPoint<Magnitude> p{coordinate, coordinate};
  segments_meet(p, p, p, p);
  crossing_precedes(p, p, p, p, p, [](const Magnitude& m) { return m.widened(256); });
  const Magnitude difference = widen(p.x - p.y);
  const Magnitude slope{z.number(max_parameter), 128, &fits};
  in_top_region<Magnitude>({difference, difference}, {difference, difference}, slope, slope);
  in_side_region<Magnitude>({difference, difference}, {difference, difference}, slope, slope);
  z.record("the predicates were traced", fits.size() > 50);
  return z3::mk_and(fits);
}

void prove_no_overflow(Prover& z) {
  const Term x = z.real("x");
  const Term y = z.real("y");
  const Term m = z.real("m");
  const Term n = z.real("n");
  z.prove("bounds add and multiply", within(-m, x, m) && within(-n, y, n),
          within(-m - n, x + y, m + n) && within(-m - n, x - y, m + n) && within(-m * n, x * y, m * n));
  z.prove("no overflow up to max_machine_coordinate", m >= 0 && m <= z.number(max_machine_coordinate),
          all_fit(z, m));
  z.refute("no overflow one beyond it", m == z.number(max_machine_coordinate) + 1, all_fit(z, m));
}

void prove_segments(Prover& z) {
  const Place a = z.place("a");
  const Place b = z.place("b");
  const Place c = z.place("c");
  const Place d = z.place("d");
  const Place p = z.place("p");
  const Term s = z.real("s");
  const Term t = z.real("t");
  const Place origin = z.at(0, 0);
  z.prove("turn is positive to the left", s > 0,
          turn(origin, b, Place{-s * b.y, s * b.x}) == s * (b.x * b.x + b.y * b.y));
  z.prove("turn and between do not depend on the origin, so the proofs below may choose it", z.truth(),
          turn(a + p, b + p, c + p) == turn(a, b, c) &&
              between(a.x + s, b.x + s, c.x + s) == between(a.x, b.x, c.x));

  z.prove("on_segment: every point of the segment has it", is_part(s),
          on_segment(along(origin, b, s), origin, b));
  // The part of the way is read off an axis on which the segment moves.
  const Term is_part_of_way = z3::ite(b.x != 0, s * b.x == p.x, z3::ite(b.y != 0, s * b.y == p.y, s == 0));
  z.prove("on_segment: only a point of the segment has it", on_segment(p, origin, b) && is_part_of_way,
          is_part(s) && same(p, along(origin, b, s)));

  // Two segments through the origin, with the directions e and f.
  const Place e = z.place("e");
  const Place f = z.place("f");
  const auto end = [&](const Place& direction, const Term& part) { return along(origin, direction, part); };
  const std::array ends{end(e, -s), end(e, 1 - s), end(f, -t), end(f, 1 - t)};
  const Term is_proper = turn(origin, e, f) != 0 && s > 0 && s < 1 && t > 0 && t < 1;
  z.prove("segments_meet: segments with a common point have it", is_part(s) && is_part(t),
          segments_meet(ends[0], ends[1], ends[2], ends[3]));
  z.prove("cross_properly: among those, exactly the proper crossings have it", is_part(s) && is_part(t),
          cross_properly(ends[0], ends[1], ends[2], ends[3]) == is_proper);
  z.prove("crossing_precedes: it compares the crossing", is_proper && turn(origin, f, e) > 0,
          crossing_precedes(ends[0], ends[1], ends[2], ends[3], p,
                            [](const Term& number) { return number; }) == precedes(origin, p));
  z.prove("precedes is a strict total order, by x first", z.truth(),
          !precedes(a, a) && (same(a, b) || precedes(a, b) != precedes(b, a)) &&
              z3::implies(precedes(a, b) && precedes(b, c), precedes(a, c)) &&
              z3::implies(a.x < b.x, precedes(a, b)));

  // The converse. If the two lines meet in one point, take it as the origin. Else they are parallel.
  z.prove("segments_meet: on lines that meet once, only segments that hold that point have it",
          turn(origin, e, f) != 0 && segments_meet(ends[0], ends[1], ends[2], ends[3]),
          is_part(s) && is_part(t));
  z.prove("cross_properly: on such lines, only proper crossings have it",
          turn(origin, e, f) != 0 && cross_properly(ends[0], ends[1], ends[2], ends[3]), is_proper);
  z.prove("parallel segments never cross properly, and meet only if one holds an end of the other",
          turn(origin, b, d - c) == 0,
          !cross_properly(origin, b, c, d) &&
              z3::implies(segments_meet(origin, b, c, d), on_segment(origin, c, d) || on_segment(b, c, d) ||
                                                              on_segment(c, origin, b) ||
                                                              on_segment(d, origin, b)));
}

}  // namespace

void prove_kernel(Prover& z) {
  prove_segments(z);
  prove_no_overflow(z);
}

}  // namespace outerdraw::proofs
