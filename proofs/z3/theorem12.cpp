// Lemmas 9 to 11 and Properties 2 and 3, for every h, i and x(v_2). The faces run clockwise.
#include "checkers/kernel.hpp"
#include "proofs/z3/prover.hpp"
#include "reference/theorem12/lemma10_gate_face.hpp"

namespace outerdraw::proofs {
namespace {

using namespace reference;
using checkers::turn;

/// v_index, for all values that satisfy `exists`.
struct Corner {
  std::string name;
  Term exists;
  Term index;
  Place at;
};
using Segment = std::pair<Corner, Corner>;

Place start_of_c2_like(const Term& number) {
  return {number.ctx().num_val(start_of_c2.x, number.get_sort()),
          number.ctx().num_val(start_of_c2.y, number.get_sort())};
}

/// v_j of Lemma 10, for i+2 <= j <= h. It is vertex h - j + 2 of C_2.
Place lower_vertex(const Term& j, const Term& h) {
  return mirrored(slanted_vertex<Term>(start_of_c2_like(j).x, h - j + 2));
}

/// Every other vertex is strictly to the right of every edge.
void prove_strictly_convex(Prover& z, const std::string& name, const Term& given,
                           const std::vector<Segment>& sides, const std::vector<Corner>& corners) {
  for (const auto& [from, to] : sides) {
    for (const Corner& corner : corners) {
      if (corner.name == from.name || corner.name == to.name) continue;
      z.prove(name + ": " + corner.name + " is right of (" + from.name + ", " + to.name + ")",
              given && from.exists && to.exists && corner.exists && differ(corner.index, from.index) &&
                  differ(corner.index, to.index),
              turn(from.at, to.at, corner.at) < 0);
    }
  }
}

struct Face {
  explicit Face(Prover& z)
      : x2(z.real("x2")),
        h(z.real("h")),
        i(z.real("i")),
        j(z.real("j")),
        l(z.real("l")),
        one(z.number(1)),
        v2{x2, one} {}

  /// A vertex of the upper chain v_1, ..., v_{end-1}.
  [[nodiscard]] Corner upper(const std::string& name, const Term& index, const Term& end) const {
    return {name, whole_from(index, one) && whole_from(end - 1, index), index, slanted_vertex(x2, index)};
  }
  [[nodiscard]] Corner lower(const std::string& name, const Term& index) const {
    return {name, whole_from(index, i + 2) && whole_from(h, index), index, lower_vertex(index, h)};
  }

  Term x2, h, i, j, l, one;
  Place v2;
};

void prove_lemma9(Prover& z, const Face& f) {
  const auto& [x2, h, i, j, l, one, v2] = f;
  const Term given = x2 >= 0 && whole_from(h, z.number(3));
  const Place last = slanted_last_vertex(v2, h);
  const Place shift = z.place("shift");
  const Corner v_l = f.upper("v_l", l, h);
  const Corner v_h{"v_h", z.truth(), h, last + shift};
  prove_strictly_convex(z, "Lemma 9, Property 2", given && shift.x >= 0 && shift.y <= 0,
                        {{f.upper("v_j", j, h), f.upper("v_j+1", j + 1, h)},
                         {f.upper("v_h-1", h - 1, h), v_h},
                         {v_h, f.upper("v_1", one, h)}},
                        {v_l, v_h});
  z.prove("I.1", given,
          same(slanted_vertex(x2, one), z.at(0, 0)) && same(slanted_vertex(x2, z.number(2)), v2));
  z.prove("I.2", given, same(last, {x2 + h - 2, one}));
  z.prove("I.3", given && v_l.exists && l >= 3, turn(z.at(0, 0), v2, v_l.at) < 0);
  z.prove("I.3, for v_h", given, turn(z.at(0, 0), v2, last) < 0);
  const Term width = slanted_width(v2, h);
  const Place apex = slanted_vertex(x2, h - 1);
  z.prove("I.4, corrected: the value", given,
          width == z3::max(x2 * (h - 2) + (h - 3) * (h - 2) / 2, x2 + h - 2) + 1);
  z.prove("I.4, corrected: it is the width", given && v_l.exists,
          v_l.at.x >= 0 && v_l.at.x <= width - 1 && last.x >= 0 && last.x <= width - 1 &&
              (apex.x == width - 1 || last.x == width - 1));
  z.prove("I.5", given && v_l.exists,
          v_l.at.y >= 0 && v_l.at.y <= h - 2 && last.y <= h - 2 && apex.y == h - 2);

  // In a fan, v_h is the next face's v_2, and later spokes end further right on the same row.
  const Place spoke{z.real("spoke"), last.y};
  z.prove("Lemma 11: a face is left of the spoke that it ends in, and of all later ones",
          given && v_l.exists && l >= 2 && spoke.x >= last.x, turn(z.at(0, 0), spoke, v_l.at) > 0);
  const Term next_h = z.real("next h");
  z.prove("Lemma 11: the next slanted face is right of that spoke",
          given && whole_from(next_h, z.number(3)) && whole_from(j, z.number(3)),
          last.y == 1 && last.x >= 0 && turn(z.at(0, 0), last, slanted_vertex(last.x, j)) < 0 &&
              turn(z.at(0, 0), last, slanted_last_vertex(last, next_h)) < 0);
}

void prove_lemma10(Prover& z, const Face& f) {
  const auto& [x2, h, i, j, l, one, v2] = f;
  const Term given = x2 >= 0 && whole_from(i, z.number(3)) && whole_from(h, i + 1);
  const Term column = z.real("column");
  const Term least = gate_column(v2, start_of_c2_like(i), i, h);
  const Corner top{"v_i", z.truth(), i, gate_at(v2, column)[0]};
  const Corner bottom{"v_i+1", z.truth(), i + 1, gate_at(v2, column)[1]};
  const Corner first = f.upper("v_1", one, i);
  const Corner first_after_gate{"v_1", h == i + 1, one, first.at};
  const Corner upper = f.upper("upper v_l", l, i);
  const Corner lower = f.lower("lower v_l", l);
  const std::vector<Corner> corners{upper, top, bottom, lower};
  prove_strictly_convex(z, "Lemma 10, Property 3", given && column >= least,
                        {{f.upper("v_j", j, i), f.upper("v_j+1", j + 1, i)},
                         {f.upper("v_i-1", i - 1, i), top},
                         {top, bottom},
                         {f.lower("lower v_j", j), f.lower("lower v_j+1", j + 1)},
                         {f.lower("v_h", h), first}},
                        corners);
  prove_strictly_convex(z, "Lemma 10, Property 3, i = h-1", given && column >= least,
                        {{bottom, first_after_gate}}, {upper, top});

  const Corner after_gate = f.lower("v_i+2", i + 2);
  prove_strictly_convex(z, "Lemma 10, Property 3", given && column >= least, {{bottom, after_gate}},
                        {top, lower});
  // Z3 needs the one pair that is left in two steps.
  const auto is_beside_gate = [&](const Place& below, const Place& above) {
    return below.x < column && below.y < 0 && above.x < column && above.y >= 0;
  };
  z.prove("Lemma 10, Property 3: upper v_l and v_i+2 are left of the gate, above and below it",
          given && column >= least && after_gate.exists && upper.exists,
          is_beside_gate(after_gate.at, upper.at));
  z.prove("Lemma 10, Property 3: so upper v_l is right of (v_i+1, v_i+2)",
          is_beside_gate(z.place("below"), z.place("above")),
          turn(bottom.at, z.place("below"), z.place("above")) < 0);

  const Term unshifted = given && column == least;
  z.prove("J.1 and J.2", unshifted,
          same(first.at, z.at(0, 0)) && same(slanted_vertex(x2, z.number(2)), v2) &&
              top.at.x == bottom.at.x && top.at.x > x2 && top.at.y == 1 && bottom.at.y == 0);
  z.prove("J.3, corrected: the value", given,
          least + 1 == 2 + z3::max(z3::max(x2 * (i - 2) + (i - 3) * (i - 2) / 2, x2 + i - 2),
                                   z3::max((h - i - 1) * (h - i) / 2, h - i)));
  for (const Corner& corner : {upper, lower}) {
    z.prove("J.3, J.4, B.2 and B.3: the box holds " + corner.name, unshifted && corner.exists && l >= 3,
            corner.at.x > 0 && corner.at.x < column && within(i + 1 - h, corner.at.y, i - 2));
  }
  z.prove("J.4: the top and the bottom row are reached", given,
          slanted_vertex(x2, i - 1).y == i - 2 && (h == i + 1 || lower_vertex(i + 2, h).y == i + 1 - h));
  z.prove("C_2 starts with the segment to (1, 1), mirrored", given,
          same(start_of_c2_like(h), z.at(1, 1)) && same(lower_vertex(h, h), z.at(1, -1)));
  for (const Corner& corner : corners) {
    z.prove("Lemma 11: the last face is right of its spoke: " + corner.name,
            given && column >= least && corner.exists && corner.index >= 3,
            turn(z.at(0, 0), v2, corner.at) < 0);
  }
  const Place a = z.place("a");
  const Place b = z.place("b");
  const Place c = z.place("c");
  z.prove("Lemma 11: the flip mirrors each turn, and swaps the ends of a gate", z.truth(),
          turn(flipped(a), flipped(b), flipped(c)) == -turn(a, b, c) && same(flipped(top.at), bottom.at) &&
              same(flipped(bottom.at), top.at));
}

void prove_over_integers(Prover& z) {
  const Term x2 = z.integer("x(v_2)");
  const Term h = z.integer("size h");
  const Term i = z.integer("index i");
  const Term q = z.integer("q");
  const Place v2{x2, z.truth().ctx().int_val(1)};
  // So the integer division in the code agrees with the exact one in the proofs above.
  z.prove("Lemma 9's halving is exact for even j", z.truth(),
          slanted_vertex(x2, 2 * q).x == x2 * (2 * q - 1) + (q - 1) * (2 * q - 1));
  z.prove("Lemma 9's halving is exact for odd j", z.truth(),
          slanted_vertex(x2, 2 * q + 1).x == x2 * 2 * q + (2 * q - 1) * q);
  z.refute("I.4 as printed", x2 >= 0 && h >= 3 && h <= 9,
           slanted_width(v2, h) == x2 * (h - 2) + (h - 3) * (h - 2) / 2 + 1);
  z.refute("J.3 as printed", x2 >= 0 && i >= 3 && h > i && h <= 9,
           gate_column(v2, start_of_c2_like(i), i, h) + 1 ==
               2 + z3::max(x2 * (i - 2) + (i - 3) * (i - 2) / 2, (h - i - 1) * (h - i) / 2));
  z.refute("the parallelogram in Lemma 9's proof", x2 >= 0 && h >= 5 && h <= 9,
           same(slanted_vertex(x2, h - 1) - slanted_vertex(x2, h - 2), slanted_last_vertex(v2, h)));
}

}  // namespace

void prove_theorem12(Prover& z) {
  const Face face(z);
  prove_lemma9(z, face);
  prove_lemma10(z, face);
  prove_over_integers(z);
}

}  // namespace outerdraw::proofs
