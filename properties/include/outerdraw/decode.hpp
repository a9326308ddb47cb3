// From any bytes to a valid input, so that every run of a fuzzer reaches the algorithm. A small change of the
// bytes is mostly a small change of the graph.
#pragma once

#include <outerdraw/generate.hpp>

namespace outerdraw {

/// A member of the class with the embedding 0..n-1, on fewer than 160 vertices.
Graph graph_from_bytes(std::string_view bytes, GraphClass graph_class);

/// For recognisers: an outer-1-planar graph with a few edges added or subdivided, and renumbered.
Graph any_graph_from_bytes(std::string_view bytes);

/// For checkers: any edges on a small grid, which may be spread out to the ends of the machine range.
Document drawing_from_bytes(std::string_view bytes);

}  // namespace outerdraw
