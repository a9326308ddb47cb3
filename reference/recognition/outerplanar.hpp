// Outerplanarity, with a certificate either way.
#pragma once

#include <outerdraw/recognize.hpp>
#include <variant>

#include "outerplane/circle.hpp"

namespace outerdraw::reference {

std::variant<CircleGraph, Subdivision> embed_outerplanar(const Graph& graph);

/// An outerplane embedding with u first and v last, if the graph has one.
std::optional<Order> order_with_ends(const Graph& graph, Edge ends);

}  // namespace outerdraw::reference
