// The explicit form of each O(.) in the paper. docs/bounds.md lists them, and derives the others.
//
// Theorem 12 and Corollary 13:
// Take a block with N vertices beyond its first gate. Its last face has at most 2k - 2 vertices, so the upper
// chain reaches y = 2k - 5 at most, and the lower chain y = -(k - 3). A flipped block reaches -(2k - 6),
// which makes 4k - 10 rows in all.
//
// A vertex v_j of an upper chain has x = (j - 1)(x(v_2) + (j - 2)/2). The first factor is at most 2k - 5, and
// the second at most N - 2, since x(v_2) counts the vertices of earlier faces. The other candidates for Lemma
// 10's M are at most (2k - 5)(N - 1) too, so the block advances by at most (2k - 5)N columns. With the added
// vertex, the N sum to n - 1 at most. Corollary 13 has k = 4.
//
// The polygon:
// At least half of the pairs in [1, r]² are coprime, as the sum of 1/q² over the primes is below 1/2. So at
// least r²/2 primitive vectors with an angle in [0, π) have |x| + y ≤ r, and the M shortest have |x| + y ≤
// ⌈√(2M)⌉. Each adds its |x| to the width and its y to the height, once.
#pragma once

#include "checkers/judged.hpp"

namespace outerdraw::checkers {

/// Theorem 3 holds with δ = 1 / inverse_delta; proofs/z3/delta.cpp proves it.
inline constexpr std::int64_t inverse_delta = 400;

/// ⌊√number⌋, for 0 <= number < 2^60.
std::int64_t root_down(std::int64_t number);

/// The paper's d for n >= 2; without an order, the largest that it can be.
std::size_t dual_tree_size(const Graph& graph, const std::optional<Order>& order);
/// Lemma 4's c√d with c = 2/δ, rounded down.
std::int64_t lemma4_height(std::size_t d);

enum class Bound : std::uint8_t { theorem2, theorem12, corollary13, theorem15, theorem18, polygon };
std::string_view bound_name(Bound bound);
/// The bound that the parameters name, else that of their algorithm, else Theorem 2's.
Bound bound_of(const Parameters& parameters);

struct SizeLimit {
  std::int64_t width;
  std::int64_t height;
};
/// `parameter` is the largest face k or the diameter d, for the bounds that have one.
SizeLimit size_limit(Bound bound, std::int64_t n, std::int64_t parameter);

enum class Dimension : std::uint8_t { width, height };
/// A violation if the drawing exceeds the limit, with two extreme vertices as its witness.
Objection oversize(const Judged& judged, Property property, Dimension dimension, std::int64_t limit,
                   std::string_view source);

}  // namespace outerdraw::checkers
