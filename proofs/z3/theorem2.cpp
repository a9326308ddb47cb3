// The arithmetic by which δ = 1/400 gives c = 800, which is sharper than the constant proved in Coq.
#include "proofs/z3/prover.hpp"
#include "reference/theorem2/thresholds.hpp"

namespace outerdraw::proofs {
namespace {

using namespace reference;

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
  prove_lemma6(z);
  prove_lemma4(z);
}

}  // namespace outerdraw::proofs
