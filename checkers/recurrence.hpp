// The recurrence of Lemmas 4, 5 and 7, evaluated on one graph's own dual tree.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::checkers {

/// The R of docs/bounds.md. `place` numbers the n >= 2 vertices along an outerplane order, from u
/// to v. O(n log n), with a recursion that Theorem 3 keeps O(log n) deep.
std::int64_t recurrence_height(const Graph& graph, const std::vector<Vertex>& place);

}  // namespace outerdraw::checkers
