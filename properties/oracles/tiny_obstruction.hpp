// Shrinks an obstruction of a few vertices quickly, for streams in which the same ones come again and again.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::properties {

/// An edge-minimal part of the edges that is not outer-1-planar, which is empty if there is none. Nothing if
/// they have more than 11 vertices. The result does not depend on earlier calls, though the time does.
std::optional<std::vector<Edge>> tiny_obstruction(const std::vector<Edge>& edges);

}  // namespace outerdraw::properties
