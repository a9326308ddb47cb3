// Theorem 3 with δ = 1/400, for trees of every size, by a finite computation in integers.
// docs/bounds.md has the argument around it.
//
// In units in which the allowed sum of powers is 1, let x_i = (i/K)^(1/p). State (i, j) says that
// the subtrees passed so far are at most x_i on the left and x_j on the right; it is allowed if
// i + j <= K. least[i][j] bounds from below the size of a binary tree in which no path keeps the
// state allowed.
#include "area.hpp"
#include "exact.hpp"
#include "prover.hpp"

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
