// Theorem 3 with δ = 1/400, for trees of every size, by a finite computation in integers.
//
// 1. It sufficesto treat binary trees with weights. Split each node into binary ones of weight 0; that only
//    merges the subtrees that a path passes.
// 2. Choose units in which |α|^p + |β|^p may be at most 1. Let x_i = (i/400)^(1/p). A path is in state (i, j)
//    if its left subtrees so far are at most x_i and its right ones at most x_j. The state is allowed if i +
//    j ≤ 400.
// 3. Call a subtree bad for a state if no path through it stays allowed, and let N(i, j) bound the size of
//    such a subtree from below; N is 0 for a state that is not allowed. In a smallest bad subtree, the left
//    child raises i to some i' and the right child raises j to some j'. So the left child is larger than
//    x_{i'-1} and is bad for (i, j'), and the right child is larger than x_{j'-1} and is bad for (i', j).
// 4. That is a recurrence for N, and with every x_i rounded down it gives N(0, 0) > 1.00537. So every tree of
//    size d has a path with |α|^p + |β|^p ≤ (d / 1.00537)^p, which is below (1 - 1/400) d^p by more than the
//    rounding in the choice of the path.
//
// The table `least` below is N.
#include "checkers/area.hpp"
#include "graph/exact.hpp"
#include "proofs/z3/prover.hpp"

namespace outerdraw::proofs {
namespace {

constexpr std::size_t steps = 400;  // K
constexpr unsigned unit_bits = 28;

/// ⌊2^28 x_i⌋.
std::int32_t threshold(std::size_t i) {
  Integer value = (pow(Integer(i), 25) << (12 * unit_bits)) / pow(Integer(steps), 25);
  mpz_root(value.backend().data(), value.backend().data(), 12);
  return value.convert_to<std::int32_t>();
}

std::int32_t least_bad_tree() {
  std::vector<std::int32_t> x;
  for (std::size_t i = 0; i <= steps; ++i) x.push_back(threshold(i));
  std::vector least(steps + 2, std::vector<std::int32_t>(steps + 2));  // 0 where the state is not allowed.
  for (std::size_t i = steps + 1; i-- > 0;) {
    for (std::size_t j = steps - i + 1; j-- > 0;) {
      // The left child raises i to `left`, and the right child raises j to `right`. The path may
      // enter neither, so each is also as large as a bad tree for the state that it would be in.
      std::int32_t smallest = INT32_MAX;
      for (std::size_t left = i + 1; left <= steps - j + 1 && x[left - 1] < smallest; ++left) {
        for (std::size_t right = j + 1; right <= steps - i + 1; ++right) {
          smallest = std::min(
              smallest, std::max(x[left - 1], least[i][right]) + std::max(x[right - 1], least[left][j]));
        }
      }
      least[i][j] = smallest;
    }
  }
  return least[0][0];
}

/// Whether ρ^-p <= 1 - δ - 10^-6. The margin covers the rounding of the powers when the path is chosen.
bool suffices(std::int32_t least, std::int64_t inverse_delta) {
  const Integer whole = Integer(inverse_delta) * 1'000'000;
  const Integer part = whole - 1'000'000 - inverse_delta;
  return pow(Integer(least), 12) * pow(part, 25) >= (pow(whole, 25) << (12 * unit_bits));
}

}  // namespace

void prove_delta(Prover& z) {
  const std::int32_t least = least_bad_tree();
  z.record("Theorem 3 with the checkers' delta", suffices(least, checkers::inverse_delta),
           "rho = " + std::to_string(least) + " / 2^28");
  z.record("the same computation does not give delta = 1/380", !suffices(least, 380));
}

}  // namespace outerdraw::proofs
