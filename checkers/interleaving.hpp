// Which edges cross when the vertices stand on a circle in a given order.
#pragma once

#include "checkers/defect.hpp"

namespace outerdraw::checkers {

/// The only possible defect is an edge crossed twice. `position` is by vertex. Linear time.
Contacts interleavings(const Graph& graph, const std::vector<Vertex>& position);

/// How many pairs of vertices are consecutive on the circle and not adjacent.
std::size_t missing_cycle_edges(const Graph& graph, const Order& order);

}  // namespace outerdraw::checkers
