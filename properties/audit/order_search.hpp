// The oracle of outer-1-planar recognition.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::properties {

/// Tries every circular order, giving up on one at its first edge that is crossed twice. n <= 32.
bool has_outer_1_planar_order(const Graph& graph);

}  // namespace outerdraw::properties
