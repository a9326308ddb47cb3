// The explicit form of each O(.) in the paper. docs/bounds.md derives them.
#pragma once

#include "subject.hpp"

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

enum class Side : std::uint8_t { width, height };
/// A violation if the drawing exceeds the limit, with two extreme vertices as its witness.
Finding oversize(const Subject& subject, Property property, Side side, std::int64_t limit,
                 std::string_view source);

}  // namespace outerdraw::checkers
