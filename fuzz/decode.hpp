// From bytes to inputs that are always valid, so that every run reaches the algorithm.
#pragma once

#include <outerdraw/graph.hpp>

namespace outerdraw::fuzz {

/// Each has the embedding 0..n-1.
Graph outerplane_from(std::string_view bytes, bool with_crossings);
Graph outerpath_from(std::string_view bytes);

/// An outer-1-planar graph with a few edges added or subdivided, and renumbered.
Graph any_graph_from(std::string_view bytes);

/// Any edges on a small grid, which may be spread out to the ends of the machine range.
Document drawing_from(std::string_view bytes);

}  // namespace outerdraw::fuzz
