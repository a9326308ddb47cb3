// The oracle of outer-1-planar recognition.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::properties {

/// Tries every circular order, giving up on one at its first edge that is crossed twice. n <= 32. There is no
/// answer if it would place a vertex more than `most_tries` times.
std::optional<bool> has_outer_1_planar_order(const Graph& graph, std::uint64_t most_tries = UINT64_MAX);

}  // namespace outerdraw::properties
