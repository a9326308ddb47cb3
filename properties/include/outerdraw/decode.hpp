// From any bytes to a valid input, so that every run of a fuzzer reaches the algorithm. What an input means
// never changes, so a stored corpus stays good.
#pragma once

#include <outerdraw/generate.hpp>

namespace outerdraw {

/// A member of the class with the embedding 0..n-1, on fewer than 160 vertices. A small change of the
/// bytes is mostly a small change of the graph.
Graph graph_from_bytes(std::string_view bytes, GraphClass graph_class);

/// The same on at most `most_vertices`, from 3 to 255, and mostly few. The bytes are the rules by which the
/// graph grows, as in the family `grammar`, so one changed byte changes all of it in a regular way.
Graph grammar_graph_from_bytes(std::string_view bytes, GraphClass graph_class, Vertex most_vertices = 255);

/// For recognisers: an outer-1-planar graph with a few edges added or subdivided, and renumbered.
Graph any_graph_from_bytes(std::string_view bytes);

/// For checkers: any edges on a small grid, which may be spread out to the ends of the machine range.
Document drawing_from_bytes(std::string_view bytes);

/// For checkers of faces too: such a drawing, or a right drawing of a small graph after a few edits. The
/// latter is now and then magnified to about `max_coordinate`.
Document edited_drawing_from_bytes(std::string_view bytes,
                                   std::int64_t max_coordinate = max_machine_coordinate);

}  // namespace outerdraw
