// Inputs on which checkers and recognisers go wrong.
#pragma once

#include <outerdraw/check.hpp>

#include "graph/random.hpp"

namespace outerdraw::properties {

/// Two to five segments on a grid of 4 to 32, some with a common end. Few edges leave a sweep no second
/// chance.
Document few_segments(Random& random);
/// A long edge of any slope, with a vertex inside it, in line with it, or one step from there.
Document point_at_long_edge(std::int64_t max_coordinate, Random& random);
/// One of those two, or an edited drawing of the graph.
Document hard_drawing(const Graph& graph, std::int64_t max_coordinate, Random& random);

/// A small drawing, with the parameters of the property, that only just has it or only just lacks it.
Document drawing_at_boundary(Property property, Random& random);
inline constexpr std::size_t verdict_count = static_cast<std::size_t>(Property::height_recurrence) + 1;

/// Every drawing of 1 to 4 vertices on a grid of 4 by 4, up to the symmetries of the grid. Vertices may
/// coincide.
std::vector<Document> all_tiny_drawings();
/// Every graph of 1 to 7 vertices, in each numbering in which its degrees do not rise.
std::vector<Graph> all_tiny_graphs();

/// A member of the class just before or just after the edit that takes it out, or a bare obstruction with one
/// edit. If it can, it is on the wanted side. The edits start from `inside`, and stop at `max_n` vertices.
Graph near_boundary(Graph inside, bool crossings, bool wants_member, Vertex max_n, Random& random);

}  // namespace outerdraw::properties
