// Outerplanarity, with a certificate either way.
//
// A depth-first search splits each block into a cycle and ears. The block keeps a ring through all its
// vertices so far.
//
// - An ear with inner vertices must join two neighbours on the ring, and then takes the place of the edge
//   between them. Any other ear forms a subdivision of K2,3 with the two arcs of the ring.
// - In the end the other edges are chords of the ring. If two cross, they form a subdivision of K4 with it.
//   Otherwise the ring is the order.
#pragma once

#include <outerdraw/recognize.hpp>
#include <variant>

#include "reference/outerplane/circle.hpp"

namespace outerdraw::reference {

std::variant<CircleGraph, Subdivision> embed_outerplanar(const Graph& graph);

/// An outerplane embedding with u first and v last, if the graph has one.
std::optional<Order> order_with_ends(const Graph& graph, Edge ends);

}  // namespace outerdraw::reference
