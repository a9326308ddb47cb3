// The checkers against each other, on any drawing. Both return why they disagree, or nothing.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::properties {

/// The sweep finds a defect if and only if the all-pairs oracle does, and else the same crossings.
/// Its witness, taken alone, is a defect to the oracle too.
std::string compare_sweep_with_oracle(const Graph& graph, const Coordinates& coordinates);

/// Machine integers and rationals give the same report on every property.
std::string compare_arithmetics(Document drawing);

}  // namespace outerdraw::properties
