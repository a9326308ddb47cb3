// The local geometry of Theorem 2, and the arithmetic of Lemmas 4 and 6.
#include "kernel.hpp"
#include "prover.hpp"
#include "theorem2/formulas.hpp"

namespace outerdraw::proofs {
namespace {

using namespace reference;
using checkers::cross_properly;
using checkers::turn;

/// Properties W and H: between these two lines there is no other.
Term next_line(const Term& line, const Term& next) { return next > line && next <= line + 1; }

/// No point of the segment from `start` to `end`, but `start` itself, is on the segment pq.
void prove_clear(Prover& z, const std::string& name, const Term& hypotheses, const Place& start,
                 const Place& end, const Place& p, const Place& q) {
  const Term s = z.real("s");
  const Term t = z.real("t");
  z.prove(name, hypotheses && s > 0 && s <= 1 && is_part(t), !same(along(start, end, s), along(p, q, t)));
}

void prove_levels(Prover& z) {
  const Place first = z.place("first");
  const Place last{z.real("last"), first.y};
  const Place u = above_left(first);
  const Place v = above_right(last);
  z.prove("base case: P.1, P.4 and W", z.truth(),
          beside(first).y == first.y && next_line(first.x, beside(first).x));
  z.prove("Case 1: P.1, P.2, P.4, W and H for a transition edge", first.x <= last.x,
          u.y == v.y && u.y == first.y + 1 && next_line(u.x, first.x) && next_line(last.x, v.x));

  // Property 1 is the same geometry with u and v further out. It needs p and q on one row: P2-faces.
  const Term out_u = z.real("out_u");
  const Term out_v = z.real("out_v");
  const Place moved_u{u.x - out_u, u.y};
  const Place moved_v{v.x + out_v, v.y};
  const Place p{z.real("p"), first.y};
  const Place q{z.real("q"), first.y};
  const Term level = out_u >= 0 && out_v >= 0 && first.x <= p.x && p.x <= q.x && q.x <= last.x;
  z.prove("Lemma 5, Property 1 with P2-faces: the face at u and v is convex", level,
          turn(moved_u, p, q) >= 0 && turn(p, q, moved_v) >= 0 && turn(q, moved_v, moved_u) > 0 &&
              turn(moved_v, moved_u, p) > 0);
  z.prove("Lemma 5, Property 1 with P2-faces: a face at u or at v is convex", level && p.x < q.x,
          turn(moved_u, p, q) > 0 && turn(p, q, moved_v) > 0);
  z.prove("Lemma 5, Property 1 with P2-faces: the edges at u and at v do not cross", level,
          !cross_properly(moved_u, p, moved_v, q));
  const Place deeper = z.place("deeper");
  z.refute("Property 1 as printed: P.2 alone keeps the corner at u's neighbour convex",
           out_u >= 0 && deeper.y <= first.y && turn(u, first, deeper) >= 0,
           turn(moved_u, first, deeper) >= 0);
  const Place low = z.place("low");
  const Place other_low = z.place("other_low");
  prove_clear(z, "Lemma 5, Property 1 with P2-faces: those edges meet nothing on or under the level",
              level && low.y <= p.y && other_low.y <= p.y, p, moved_u, low, other_low);

  const Place a = z.place("a");
  const Place b{z.real("b"), a.y};
  const Place c{z.real("c"), straight_above(a).y};
  const Place d{z.real("d"), c.y};
  z.prove("Step 1: e*_t is upright, and no row is skipped", z.truth(),
          straight_above(a).x == a.x && next_line(a.y, c.y));
  z.prove("Step 1: a face between the two rows is convex", a.x <= b.x && d.x <= c.x,
          turn(a, b, c) >= 0 && turn(b, c, d) >= 0 && turn(c, d, a) >= 0 && turn(d, a, b) >= 0);
}

void prove_rotations(Prover& z) {
  const Place a = z.place("a");
  const Place b = z.place("b");
  const Place c = z.place("c");
  z.prove("rotations keep every turn", z.truth(),
          turn(turned_half(a), turned_half(b), turned_half(c)) == turn(a, b, c) &&
              turn(turned_quarter(a), turned_quarter(b), turned_quarter(c)) == turn(a, b, c));
  z.prove("Step 1: a right subgraph lies above its edge, with v on the left", a.x > 0 && a.y < 0,
          turned_half(a).x < 0 && turned_half(a).y > 0);
  z.prove("Step 2: a stacked subgraph lies right of its edge, with v on top", a.x > 0 && a.y < 0,
          turned_quarter(a).x > 0 && turned_quarter(a).y > 0);
}

void prove_step2(Prover& z) {
  const Place foot = z.place("foot");  // v^t_{s_t}
  const Place upper_end = straight_above(foot);
  const Place high = z.place("high");
  const Place top{foot.x, z.real("top")};      // v^t_{l_t}
  const Place first{z.real("first"), foot.y};  // v^t_1
  const Place right = turn_right_end(foot.x, high.y);
  const Place left = turn_left_end(first.x, right);
  const Term shape = within(upper_end.y, top.y, high.y) && (first.x == foot.x || first.x <= foot.x - 1);
  z.prove("Step 2: P.1, P.3, W and H", shape,
          left.y == right.y && next_line(high.y, right.y) && next_line(right.x, foot.x) &&
              next_line(left.x, z3::min(first.x, right.x)));
  const std::vector<Place> pentagon{left, first, foot, top, right};
  const std::vector<Place> quadrilateral{left, foot, top, right};
  for (const std::vector<Place>* corners : {&pentagon, &quadrilateral}) {
    Term convex = z.truth();
    for (std::size_t i = 0; i < corners->size(); ++i) {
      for (std::size_t j = 2; j < corners->size(); ++j) {
        convex = convex && turn((*corners)[i], (*corners)[(i + 1) % corners->size()],
                                (*corners)[(i + j) % corners->size()]) > 0;
      }
    }
    z.prove(corners == &pentagon ? "Lemma 7: Q is a strictly convex pentagon"
                                 : "Lemma 7: Q is a strictly convex quadrilateral",
            shape && (first.x == foot.x) == (corners == &pentagon ? !z.truth() : z.truth()), convex);
  }

  // By P.2 and P.4, a neighbour of u is one row under it and at least one column to its right.
  const Term run = z.real("run");
  const Place neighbour = stack_foot(upper_end, high) + turned_quarter(Place{run, z.number(-1)});
  const Place p = z.place("p");
  const Place q = z.place("q");
  const auto in_strip = [&](const Place& w) { return w.x >= foot.x + 1 && w.y <= high.y; };
  const Term given = run >= 1 && high.y >= upper_end.y && in_strip(p) && in_strip(q);
  z.prove("Step 2: the stack starts over e*_t, on the strip's top row", given,
          stack_foot(upper_end, high).x == foot.x && neighbour.y == high.y + run);
  prove_clear(z, "Step 2: a shifted edge clears the edges inside the strip", given, upper_end, neighbour, p,
              q);
  prove_clear(z, "Step 2: a shifted edge clears the edges at e*_t's upper end", given, upper_end, neighbour,
              upper_end, q);
  prove_clear(z, "Step 2: a shifted edge clears the edges at e*_t's lower end", given, upper_end, neighbour,
              foot, q);
}

void prove_step3(Prover& z) {
  const Place right = z.place("right");
  const Place left{z.real("left"), right.y};
  const Place high{z.real("high"), right.y};
  const Place resumed = past_the_turn(right, high);
  const Term run = z.real("run");
  const Place neighbour = resumed + Place{run, z.number(-1)};
  const Place p = z.place("p");
  const Place q = z.place("q");
  const auto is_turned = [&](const Place& w) { return w.x <= high.x && w.y <= right.y - 1; };
  const Term given = run >= 1 && left.x < right.x && right.x < high.x && is_turned(p) && is_turned(q);
  prove_clear(z, "Step 3: a shifted edge clears the edges inside the turned part", given, right, neighbour, p,
              q);
  prove_clear(z, "Step 3: a shifted edge clears the edges at e*_{t-1}'s right end", given, right, neighbour,
              right, q);
  prove_clear(z, "Step 3: a shifted edge clears the edges at e*_{t-1}'s left end", given, right, neighbour,
              left, q);
  const Place end = right_end_over_the_turn(right, high, Erratum::repaired);
  z.prove("Step 3, repaired: P.2, P.4 and W", given,
          end.y == right.y + 1 && end.x > p.x && next_line(high.x, end.x));
  z.refute("Step 3 as printed has P.4", given, right_end_over_the_turn(right, high, Erratum::step3).x > p.x);
}

void prove_lemma6(Prover& z) {
  const Term n = z.real("n");
  const Term root = z.real("root");
  const Term t = z.real("t");
  const Term size = z.real("size");
  const Term k = z.real("k");
  const Term given = root > 0 && root * root == n && t >= 2 && size >= 1 && k >= 1;
  z.prove("the thresholds mean what they say", given,
          within_root(k, n) == (k <= root) && may_turn_at(t, n) == (t <= 1 + root) &&
              within_rounded_root(size, n) == (size < root + 1));
  // Let t be the last level that may turn. V_2, ..., V_t miss u, v and e*_1, and `size` is their least.
  const Term pigeons = given && may_turn_at(t, n) && !may_turn_at(t + 1, n) && (t - 1) * size <= n - 4;
  z.prove("Lemma 6, rounded up: a level is small", pigeons, within_rounded_root(size, n));
  z.prove("Lemma 6: in Case 2 those levels exist", pigeons && !within_root(k, n) && (k == t || differ(k, t)),
          t <= k);
  z.prove("Lemma 7: the turn adds at most 2 sqrt(n) rows",
          given && may_turn_at(t, n) && within_rounded_root(size, n), t + size - 2 <= 2 * root);
  z.prove("Lemma 5, and erratum last-level: the levels add at most 2 sqrt(n) rows",
          given && n >= 3 && may_turn_at(k, n), k <= 2 * root);

  const Term whole_n = z.integer("whole n");
  const Term whole_t = z.integer("whole t");
  const Term whole_size = z.integer("whole size");
  z.refute("Lemma 6 as printed",
           whole_t >= 2 && whole_size >= 1 && whole_n <= 30 && may_turn_at(whole_t, whole_n) &&
               !may_turn_at(whole_t + 1, whole_n) && (whole_t - 1) * whole_size <= whole_n - 4,
           within_root(whole_size, whole_n));
}

// With x = (d_a / d)^(1/50), (d_a / d)^p is x^24 and its square root is x^25.
void prove_lemma4(Prover& z) {
  const Term x = z.real("x");
  const Term y = z.real("y");
  const Term delta = z.real("delta");
  Term power = x;
  for (int i = 1; i < 24; ++i) power = power * x;
  z.prove("Lemma 4: a ratio whose p-th power is at most 1 is at most 1", x >= 0 && power <= 1, x <= 1);
  const Term x24 = z.real("x^24");
  const Term y24 = z.real("y^24");
  const Term c = z.real("c");
  const Term root = z.real("sqrt(d)");
  const Term given = delta > 0 && delta < 1 && c * delta == 2 && root > 0 && is_part(x) && is_part(y) &&
                     x24 >= 0 && y24 >= 0;
  z.prove("Lemma 4: from p-th powers to square roots", given && x24 + y24 <= 1 - delta,
          x24 * x + y24 * y <= 1 - delta);
  z.prove("Lemma 4: the induction step", given && x + y <= 1 - delta,
          c * x * root + c * y * root + 2 * root <= c * root);
}

}  // namespace

void prove_theorem2(Prover& z) {
  prove_levels(z);
  prove_rotations(z);
  prove_step2(z);
  prove_step3(z);
  prove_lemma6(z);
  prove_lemma4(z);
}

}  // namespace outerdraw::proofs
